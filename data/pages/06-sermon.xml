<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>06-sermon.png</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="p1" PHYSICAL_IMG_NR="1" WIDTH="776" HEIGHT="862">
      <PrintSpace ID="p1_space" HPOS="12" VPOS="39" WIDTH="734" HEIGHT="803">
        <TextBlock ID="p1_b1" HPOS="28" VPOS="39" WIDTH="718" HEIGHT="630">
          <TextLine ID="p1_b1_l1" HPOS="29" VPOS="39" WIDTH="672" HEIGHT="26">
            <String ID="p1_b1_l1_w1" HPOS="29" VPOS="40" WIDTH="7" HEIGHT="20" WC="0.94" CONTENT="I" />
            <SP />
            <String ID="p1_b1_l1_w2" HPOS="46" VPOS="41" WIDTH="55" HEIGHT="19" WC="0.97" CONTENT="wish" />
            <SP />
            <String ID="p1_b1_l1_w3" HPOS="111" VPOS="43" WIDTH="23" HEIGHT="16" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l1_w4" HPOS="143" VPOS="41" WIDTH="68" HEIGHT="23" WC="0.97" CONTENT="speak" />
            <SP />
            <String ID="p1_b1_l1_w5" HPOS="221" VPOS="43" WIDTH="23" HEIGHT="16" WC="0.97" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l1_w6" HPOS="252" VPOS="46" WIDTH="41" HEIGHT="19" WC="0.96" CONTENT="you" />
            <SP />
            <String ID="p1_b1_l1_w7" HPOS="303" VPOS="40" WIDTH="45" HEIGHT="19" WC="0.96" CONTENT="this" />
            <SP />
            <String ID="p1_b1_l1_w8" HPOS="357" VPOS="45" WIDTH="99" HEIGHT="19" WC="0.93" CONTENT="evening," />
            <SP />
            <String ID="p1_b1_l1_w9" HPOS="467" VPOS="45" WIDTH="35" HEIGHT="19" WC="0.96" CONTENT="my" />
            <SP />
            <String ID="p1_b1_l1_w10" HPOS="511" VPOS="39" WIDTH="112" HEIGHT="21" WC="0.96" CONTENT="brethren," />
            <SP />
            <String ID="p1_b1_l1_w11" HPOS="633" VPOS="40" WIDTH="23" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l1_w12" HPOS="663" VPOS="39" WIDTH="38" HEIGHT="19" WC="0.96" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l2" HPOS="28" VPOS="73" WIDTH="718" HEIGHT="26">
            <String ID="p1_b1_l2_w1" HPOS="28" VPOS="74" WIDTH="54" HEIGHT="25" WC="0.96" CONTENT="duty" />
            <SP />
            <String ID="p1_b1_l2_w2" HPOS="91" VPOS="74" WIDTH="24" HEIGHT="20" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l2_w3" HPOS="121" VPOS="74" WIDTH="111" HEIGHT="24" WC="0.95" CONTENT="mending." />
            <SP />
            <String ID="p1_b1_l2_w4" HPOS="245" VPOS="73" WIDTH="15" HEIGHT="20" WC="0.96" CONTENT="It" />
            <SP />
            <String ID="p1_b1_l2_w5" HPOS="272" VPOS="80" WIDTH="18" HEIGHT="13" WC="0.94" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l2_w6" HPOS="299" VPOS="80" WIDTH="13" HEIGHT="13" WC="0.93" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l2_w7" HPOS="323" VPOS="73" WIDTH="85" HEIGHT="25" WC="0.93" CONTENT="homely" />
            <SP />
            <String ID="p1_b1_l2_w8" HPOS="418" VPOS="73" WIDTH="65" HEIGHT="21" WC="0.96" CONTENT="word," />
            <SP />
            <String ID="p1_b1_l2_w9" HPOS="493" VPOS="73" WIDTH="44" HEIGHT="19" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l2_w10" HPOS="546" VPOS="78" WIDTH="61" HEIGHT="14" WC="0.96" CONTENT="some" />
            <SP />
            <String ID="p1_b1_l2_w11" HPOS="616" VPOS="73" WIDTH="20" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l2_w12" HPOS="645" VPOS="78" WIDTH="42" HEIGHT="19" WC="0.96" CONTENT="you" />
            <SP />
            <String ID="p1_b1_l2_w13" HPOS="697" VPOS="78" WIDTH="49" HEIGHT="19" WC="0.96" CONTENT="may" />
          </TextLine>
          <TextLine ID="p1_b1_l3" HPOS="28" VPOS="99" WIDTH="698" HEIGHT="32">
            <String ID="p1_b1_l3_w1" HPOS="28" VPOS="108" WIDTH="65" HEIGHT="19" WC="0.96" CONTENT="think" />
            <SP />
            <String ID="p1_b1_l3_w2" HPOS="103" VPOS="110" WIDTH="15" HEIGHT="17" WC="0.97" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l3_w3" HPOS="128" VPOS="108" WIDTH="61" HEIGHT="19" WC="0.97" CONTENT="fitter" />
            <SP />
            <String ID="p1_b1_l3_w4" HPOS="199" VPOS="108" WIDTH="31" HEIGHT="19" WC="0.97" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l3_w5" HPOS="239" VPOS="108" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l3_w6" HPOS="287" VPOS="107" WIDTH="89" HEIGHT="20" WC="0.96" CONTENT="kitchen" />
            <SP />
            <String ID="p1_b1_l3_w7" HPOS="385" VPOS="107" WIDTH="55" HEIGHT="19" WC="0.96" CONTENT="than" />
            <SP />
            <String ID="p1_b1_l3_w8" HPOS="451" VPOS="107" WIDTH="32" HEIGHT="19" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l3_w9" HPOS="491" VPOS="106" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l3_w10" HPOS="539" VPOS="106" WIDTH="77" HEIGHT="25" WC="0.96" CONTENT="pulpit." />
            <SP />
            <String ID="p1_b1_l3_w11" HPOS="627" VPOS="106" WIDTH="43" HEIGHT="20" WC="0.89" CONTENT="But" />
            <SP />
            <String ID="p1_b1_l3_w12" HPOS="681" VPOS="106" WIDTH="6" HEIGHT="20" WC="0.72" CONTENT="]" />
            <SP />
            <String ID="p1_b1_l3_w13" HPOS="723" VPOS="99" WIDTH="3" HEIGHT="3" WC="0.00" CONTENT="," />
          </TextLine>
          <TextLine ID="p1_b1_l4" HPOS="29" VPOS="139" WIDTH="704" HEIGHT="26">
            <String ID="p1_b1_l4_w1" HPOS="29" VPOS="141" WIDTH="54" HEIGHT="20" WC="0.96" CONTENT="have" />
            <SP />
            <String ID="p1_b1_l4_w2" HPOS="93" VPOS="147" WIDTH="47" HEIGHT="14" WC="0.93" CONTENT="now" />
            <SP />
            <String ID="p1_b1_l4_w3" HPOS="150" VPOS="141" WIDTH="56" HEIGHT="20" WC="0.92" CONTENT="hved" />
            <SP />
            <String ID="p1_b1_l4_w4" HPOS="216" VPOS="147" WIDTH="81" HEIGHT="17" WC="0.97" CONTENT="among" />
            <SP />
            <String ID="p1_b1_l4_w5" HPOS="305" VPOS="146" WIDTH="42" HEIGHT="19" WC="0.97" CONTENT="you" />
            <SP />
            <String ID="p1_b1_l4_w6" HPOS="357" VPOS="141" WIDTH="31" HEIGHT="19" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l4_w7" HPOS="397" VPOS="142" WIDTH="119" HEIGHT="18" WC="0.96" CONTENT="seventeen" />
            <SP />
            <String ID="p1_b1_l4_w8" HPOS="525" VPOS="146" WIDTH="71" HEIGHT="19" WC="0.96" CONTENT="years," />
            <SP />
            <String ID="p1_b1_l4_w9" HPOS="607" VPOS="140" WIDTH="44" HEIGHT="19" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l4_w10" HPOS="661" VPOS="140" WIDTH="7" HEIGHT="19" WC="0.85" CONTENT="I" />
            <SP />
            <String ID="p1_b1_l4_w11" HPOS="679" VPOS="139" WIDTH="54" HEIGHT="21" WC="0.94" CONTENT="have" />
          </TextLine>
          <TextLine ID="p1_b1_l5" HPOS="28" VPOS="174" WIDTH="707" HEIGHT="25">
            <String ID="p1_b1_l5_w1" HPOS="28" VPOS="174" WIDTH="106" HEIGHT="20" WC="0.96" CONTENT="observed" />
            <SP />
            <String ID="p1_b1_l5_w2" HPOS="144" VPOS="175" WIDTH="49" HEIGHT="20" WC="0.65" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l5_w3" HPOS="204" VPOS="175" WIDTH="31" HEIGHT="19" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l5_w4" HPOS="244" VPOS="181" WIDTH="64" HEIGHT="18" WC="0.97" CONTENT="every" />
            <SP />
            <String ID="p1_b1_l5_w5" HPOS="318" VPOS="174" WIDTH="56" HEIGHT="20" WC="0.96" CONTENT="hour" />
            <SP />
            <String ID="p1_b1_l5_w6" HPOS="383" VPOS="174" WIDTH="69" HEIGHT="20" WC="0.97" CONTENT="which" />
            <SP />
            <String ID="p1_b1_l5_w7" HPOS="464" VPOS="174" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l5_w8" HPOS="510" VPOS="180" WIDTH="50" HEIGHT="13" WC="0.96" CONTENT="men" />
            <SP />
            <String ID="p1_b1_l5_w9" HPOS="570" VPOS="174" WIDTH="24" HEIGHT="19" WC="0.94" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l5_w10" HPOS="600" VPOS="174" WIDTH="45" HEIGHT="19" WC="0.96" CONTENT="this" />
            <SP />
            <String ID="p1_b1_l5_w11" HPOS="655" VPOS="174" WIDTH="80" HEIGHT="23" WC="0.96" CONTENT="village" />
          </TextLine>
          <TextLine ID="p1_b1_l6" HPOS="29" VPOS="207" WIDTH="690" HEIGHT="26">
            <String ID="p1_b1_l6_w1" HPOS="29" VPOS="208" WIDTH="70" HEIGHT="25" WC="0.96" CONTENT="spend" />
            <SP />
            <String ID="p1_b1_l6_w2" HPOS="109" VPOS="214" WIDTH="22" HEIGHT="14" WC="0.96" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l6_w3" HPOS="140" VPOS="210" WIDTH="87" HEIGHT="22" WC="0.96" CONTENT="casting" />
            <SP />
            <String ID="p1_b1_l6_w4" HPOS="236" VPOS="208" WIDTH="59" HEIGHT="19" WC="0.97" CONTENT="their" />
            <SP />
            <String ID="p1_b1_l6_w5" HPOS="303" VPOS="210" WIDTH="57" HEIGHT="19" WC="0.92" CONTENT="nets," />
            <SP />
            <String ID="p1_b1_l6_w6" HPOS="369" VPOS="208" WIDTH="52" HEIGHT="24" WC="0.96" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l6_w7" HPOS="430" VPOS="208" WIDTH="70" HEIGHT="24" WC="0.96" CONTENT="spend" />
            <SP />
            <String ID="p1_b1_l6_w8" HPOS="510" VPOS="207" WIDTH="93" HEIGHT="20" WC="0.97" CONTENT="another" />
            <SP />
            <String ID="p1_b1_l6_w9" HPOS="613" VPOS="213" WIDTH="58" HEIGHT="19" WC="0.96" CONTENT="upon" />
            <SP />
            <String ID="p1_b1_l6_w10" HPOS="682" VPOS="208" WIDTH="37" HEIGHT="18" WC="0.96" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l7" HPOS="29" VPOS="236" WIDTH="714" HEIGHT="30">
            <String ID="p1_b1_l7_w1" HPOS="29" VPOS="242" WIDTH="86" HEIGHT="24" WC="0.28" CONTENT="shingle" />
            <SP />
            <String ID="p1_b1_l7_w2" HPOS="126" VPOS="244" WIDTH="21" HEIGHT="18" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l7_w3" HPOS="157" VPOS="244" WIDTH="113" HEIGHT="22" WC="0.97" CONTENT="repairing" />
            <SP />
            <String ID="p1_b1_l7_w4" HPOS="278" VPOS="241" WIDTH="69" HEIGHT="21" WC="0.96" CONTENT="them;" />
            <SP />
            <String ID="p1_b1_l7_w5" HPOS="357" VPOS="243" WIDTH="43" HEIGHT="18" WC="0.95" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l7_w6" HPOS="411" VPOS="241" WIDTH="7" HEIGHT="20" WC="0.95" CONTENT="I" />
            <SP />
            <String ID="p1_b1_l7_w7" HPOS="430" VPOS="241" WIDTH="54" HEIGHT="19" WC="0.97" CONTENT="have" />
            <SP />
            <String ID="p1_b1_l7_w8" HPOS="493" VPOS="236" WIDTH="67" HEIGHT="24" WC="0.97" CONTENT="never" />
            <SP />
            <String ID="p1_b1_l7_w9" HPOS="568" VPOS="241" WIDTH="69" HEIGHT="19" WC="0.97" CONTENT="heard" />
            <SP />
            <String ID="p1_b1_l7_w10" HPOS="647" VPOS="240" WIDTH="48" HEIGHT="20" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l7_w11" HPOS="706" VPOS="240" WIDTH="37" HEIGHT="20" WC="0.97" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l8" HPOS="29" VPOS="274" WIDTH="662" HEIGHT="25">
            <String ID="p1_b1_l8_w1" HPOS="29" VPOS="276" WIDTH="79" HEIGHT="19" WC="0.88" CONTENT="second" />
            <SP />
            <String ID="p1_b1_l8_w2" HPOS="119" VPOS="276" WIDTH="56" HEIGHT="19" WC="0.96" CONTENT="hour" />
            <SP />
            <String ID="p1_b1_l8_w3" HPOS="183" VPOS="281" WIDTH="46" HEIGHT="14" WC="0.96" CONTENT="was" />
            <SP />
            <String ID="p1_b1_l8_w4" HPOS="238" VPOS="275" WIDTH="94" HEIGHT="24" WC="0.97" CONTENT="thought" />
            <SP />
            <String ID="p1_b1_l8_w5" HPOS="343" VPOS="275" WIDTH="43" HEIGHT="19" WC="0.92" CONTENT="less" />
            <SP />
            <String ID="p1_b1_l8_w6" HPOS="397" VPOS="281" WIDTH="117" HEIGHT="18" WC="0.96" CONTENT="necessary" />
            <SP />
            <String ID="p1_b1_l8_w7" HPOS="524" VPOS="274" WIDTH="55" HEIGHT="20" WC="0.96" CONTENT="than" />
            <SP />
            <String ID="p1_b1_l8_w8" HPOS="589" VPOS="274" WIDTH="37" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l8_w9" HPOS="636" VPOS="274" WIDTH="55" HEIGHT="20" WC="0.95" CONTENT="first." />
          </TextLine>
          <TextLine ID="p1_b1_l9" HPOS="29" VPOS="307" WIDTH="664" HEIGHT="27">
            <String ID="p1_b1_l9_w1" HPOS="29" VPOS="309" WIDTH="112" HEIGHT="21" WC="0.96" CONTENT="Consider," />
            <SP />
            <String ID="p1_b1_l9_w2" HPOS="151" VPOS="311" WIDTH="23" HEIGHT="18" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l9_w3" HPOS="184" VPOS="309" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l9_w4" HPOS="231" VPOS="309" WIDTH="48" HEIGHT="20" WC="0.97" CONTENT="first" />
            <SP />
            <String ID="p1_b1_l9_w5" HPOS="289" VPOS="309" WIDTH="68" HEIGHT="24" WC="0.96" CONTENT="place," />
            <SP />
            <String ID="p1_b1_l9_w6" HPOS="367" VPOS="309" WIDTH="47" HEIGHT="19" WC="0.97" CONTENT="how" />
            <SP />
            <String ID="p1_b1_l9_w7" HPOS="424" VPOS="309" WIDTH="37" HEIGHT="18" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l9_w8" HPOS="472" VPOS="308" WIDTH="103" HEIGHT="26" WC="0.95" CONTENT="mischief" />
            <SP />
            <String ID="p1_b1_l9_w9" HPOS="581" VPOS="308" WIDTH="83" HEIGHT="23" WC="0.96" CONTENT="begins." />
            <SP />
            <String ID="p1_b1_l9_w10" HPOS="675" VPOS="307" WIDTH="18" HEIGHT="20" WC="0.97" CONTENT="It" />
          </TextLine>
          <TextLine ID="p1_b1_l10" HPOS="30" VPOS="342" WIDTH="628" HEIGHT="23">
            <String ID="p1_b1_l10_w1" HPOS="30" VPOS="349" WIDTH="17" HEIGHT="13" WC="0.80" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l10_w2" HPOS="57" VPOS="342" WIDTH="84" HEIGHT="20" WC="0.84" CONTENT="seldom" />
            <SP />
            <String ID="p1_b1_l10_w3" HPOS="150" VPOS="343" WIDTH="50" HEIGHT="19" WC="0.96" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l10_w4" HPOS="209" VPOS="350" WIDTH="12" HEIGHT="12" WC="0.93" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l10_w5" HPOS="232" VPOS="345" WIDTH="37" HEIGHT="17" WC="0.97" CONTENT="net" />
            <SP />
            <String ID="p1_b1_l10_w6" HPOS="279" VPOS="344" WIDTH="18" HEIGHT="18" WC="0.95" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l10_w7" HPOS="307" VPOS="342" WIDTH="79" HEIGHT="20" WC="0.96" CONTENT="ruined" />
            <SP />
            <String ID="p1_b1_l10_w8" HPOS="396" VPOS="348" WIDTH="21" HEIGHT="14" WC="0.91" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l10_w9" HPOS="428" VPOS="348" WIDTH="12" HEIGHT="13" WC="0.91" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l10_w10" HPOS="451" VPOS="342" WIDTH="69" HEIGHT="23" WC="0.95" CONTENT="single" />
            <SP />
            <String ID="p1_b1_l10_w11" HPOS="530" VPOS="342" WIDTH="69" HEIGHT="23" WC="0.94" CONTENT="night." />
            <SP />
            <String ID="p1_b1_l10_w12" HPOS="610" VPOS="342" WIDTH="48" HEIGHT="19" WC="0.97" CONTENT="One" />
          </TextLine>
          <TextLine ID="p1_b1_l11" HPOS="29" VPOS="371" WIDTH="669" HEIGHT="29">
            <String ID="p1_b1_l11_w1" HPOS="29" VPOS="376" WIDTH="79" HEIGHT="20" WC="0.97" CONTENT="thread" />
            <SP />
            <String ID="p1_b1_l11_w2" HPOS="118" VPOS="378" WIDTH="18" HEIGHT="17" WC="0.93" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l11_w3" HPOS="145" VPOS="376" WIDTH="78" HEIGHT="20" WC="0.93" CONTENT="chafed" />
            <SP />
            <String ID="p1_b1_l11_w4" HPOS="233" VPOS="371" WIDTH="89" HEIGHT="29" WC="0.94" CONTENT="against" />
            <SP />
            <String ID="p1_b1_l11_w5" HPOS="330" VPOS="382" WIDTH="13" HEIGHT="13" WC="0.95" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l11_w6" HPOS="353" VPOS="377" WIDTH="70" HEIGHT="19" WC="0.82" CONTENT="stone;" />
            <SP />
            <String ID="p1_b1_l11_w7" HPOS="433" VPOS="376" WIDTH="44" HEIGHT="19" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l11_w8" HPOS="487" VPOS="376" WIDTH="37" HEIGHT="19" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l11_w9" HPOS="534" VPOS="381" WIDTH="73" HEIGHT="14" WC="0.97" CONTENT="owner" />
            <SP />
            <String ID="p1_b1_l11_w10" HPOS="616" VPOS="381" WIDTH="49" HEIGHT="13" WC="0.96" CONTENT="sees" />
            <SP />
            <String ID="p1_b1_l11_w11" HPOS="676" VPOS="378" WIDTH="22" HEIGHT="17" WC="0.71" CONTENT="it," />
          </TextLine>
          <TextLine ID="p1_b1_l12" HPOS="29" VPOS="409" WIDTH="694" HEIGHT="24">
            <String ID="p1_b1_l12_w1" HPOS="29" VPOS="410" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l12_w2" HPOS="83" VPOS="410" WIDTH="95" HEIGHT="19" WC="0.96" CONTENT="because" />
            <SP />
            <String ID="p1_b1_l12_w3" HPOS="187" VPOS="409" WIDTH="27" HEIGHT="20" WC="0.97" CONTENT="he" />
            <SP />
            <String ID="p1_b1_l12_w4" HPOS="225" VPOS="416" WIDTH="17" HEIGHT="13" WC="0.96" CONTENT="ts" />
            <SP />
            <String ID="p1_b1_l12_w5" HPOS="252" VPOS="409" WIDTH="56" HEIGHT="20" WC="0.97" CONTENT="tired" />
            <SP />
            <String ID="p1_b1_l12_w6" HPOS="318" VPOS="409" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l12_w7" HPOS="372" VPOS="409" WIDTH="35" HEIGHT="20" WC="0.97" CONTENT="his" />
            <SP />
            <String ID="p1_b1_l12_w8" HPOS="416" VPOS="415" WIDTH="83" HEIGHT="18" WC="0.96" CONTENT="supper" />
            <SP />
            <String ID="p1_b1_l12_w9" HPOS="508" VPOS="411" WIDTH="18" HEIGHT="17" WC="0.96" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l12_w10" HPOS="536" VPOS="412" WIDTH="91" HEIGHT="21" WC="0.97" CONTENT="waiting" />
            <SP />
            <String ID="p1_b1_l12_w11" HPOS="636" VPOS="409" WIDTH="27" HEIGHT="19" WC="0.97" CONTENT="he" />
            <SP />
            <String ID="p1_b1_l12_w12" HPOS="673" VPOS="414" WIDTH="50" HEIGHT="19" WC="0.97" CONTENT="says" />
          </TextLine>
          <TextLine ID="p1_b1_l13" HPOS="29" VPOS="442" WIDTH="646" HEIGHT="21">
            <String ID="p1_b1_l13_w1" HPOS="29" VPOS="444" WIDTH="47" HEIGHT="19" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l13_w2" HPOS="89" VPOS="445" WIDTH="15" HEIGHT="18" WC="0.97" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l13_w3" HPOS="115" VPOS="443" WIDTH="42" HEIGHT="20" WC="0.96" CONTENT="will" />
            <SP />
            <String ID="p1_b1_l13_w4" HPOS="168" VPOS="444" WIDTH="26" HEIGHT="18" WC="0.95" CONTENT="do" />
            <SP />
            <String ID="p1_b1_l13_w5" HPOS="204" VPOS="444" WIDTH="32" HEIGHT="18" WC="0.95" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l13_w6" HPOS="244" VPOS="443" WIDTH="94" HEIGHT="19" WC="0.96" CONTENT="another" />
            <SP />
            <String ID="p1_b1_l13_w7" HPOS="347" VPOS="443" WIDTH="52" HEIGHT="19" WC="0.96" CONTENT="tide." />
            <SP />
            <String ID="p1_b1_l13_w8" HPOS="410" VPOS="442" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="But" />
            <SP />
            <String ID="p1_b1_l13_w9" HPOS="463" VPOS="443" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l13_w10" HPOS="509" VPOS="442" WIDTH="85" HEIGHT="20" WC="0.71" CONTENT="burden" />
            <SP />
            <String ID="p1_b1_l13_w11" HPOS="605" VPOS="442" WIDTH="70" HEIGHT="20" WC="0.94" CONTENT="which" />
          </TextLine>
          <TextLine ID="p1_b1_l14" HPOS="29" VPOS="476" WIDTH="615" HEIGHT="24">
            <String ID="p1_b1_l14_w1" HPOS="29" VPOS="477" WIDTH="50" HEIGHT="20" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l14_w2" HPOS="88" VPOS="477" WIDTH="79" HEIGHT="19" WC="0.97" CONTENT="thread" />
            <SP />
            <String ID="p1_b1_l14_w3" HPOS="176" VPOS="476" WIDTH="80" HEIGHT="20" WC="0.96" CONTENT="should" />
            <SP />
            <String ID="p1_b1_l14_w4" HPOS="267" VPOS="477" WIDTH="54" HEIGHT="19" WC="0.96" CONTENT="have" />
            <SP />
            <String ID="p1_b1_l14_w5" HPOS="331" VPOS="476" WIDTH="68" HEIGHT="20" WC="0.96" CONTENT="borne" />
            <SP />
            <String ID="p1_b1_l14_w6" HPOS="409" VPOS="478" WIDTH="17" HEIGHT="17" WC="0.96" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l14_w7" HPOS="437" VPOS="482" WIDTH="47" HEIGHT="13" WC="0.96" CONTENT="now" />
            <SP />
            <String ID="p1_b1_l14_w8" HPOS="494" VPOS="476" WIDTH="43" HEIGHT="19" WC="0.94" CONTENT="laid" />
            <SP />
            <String ID="p1_b1_l14_w9" HPOS="548" VPOS="482" WIDTH="57" HEIGHT="18" WC="0.97" CONTENT="upon" />
            <SP />
            <String ID="p1_b1_l14_w10" HPOS="616" VPOS="478" WIDTH="28" HEIGHT="17" WC="0.94" CONTENT="its" />
          </TextLine>
          <TextLine ID="p1_b1_l15" HPOS="30" VPOS="509" WIDTH="672" HEIGHT="29">
            <String ID="p1_b1_l15_w1" HPOS="30" VPOS="510" WIDTH="141" HEIGHT="25" WC="0.97" CONTENT="neighbours," />
            <SP />
            <String ID="p1_b1_l15_w2" HPOS="181" VPOS="511" WIDTH="44" HEIGHT="19" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l15_w3" HPOS="234" VPOS="510" WIDTH="51" HEIGHT="25" WC="0.97" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l15_w4" HPOS="295" VPOS="516" WIDTH="57" HEIGHT="22" WC="0.97" CONTENT="were" />
            <SP />
            <String ID="p1_b1_l15_w5" HPOS="361" VPOS="512" WIDTH="38" HEIGHT="18" WC="0.97" CONTENT="not" />
            <SP />
            <String ID="p1_b1_l15_w6" HPOS="408" VPOS="510" WIDTH="64" HEIGHT="20" WC="0.96" CONTENT="made" />
            <SP />
            <String ID="p1_b1_l15_w7" HPOS="482" VPOS="512" WIDTH="22" HEIGHT="17" WC="0.97" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l15_w8" HPOS="513" VPOS="516" WIDTH="63" HEIGHT="18" WC="0.97" CONTENT="carry" />
            <SP />
            <String ID="p1_b1_l15_w9" HPOS="587" VPOS="513" WIDTH="22" HEIGHT="16" WC="0.91" CONTENT="it." />
            <SP />
            <String ID="p1_b1_l15_w10" HPOS="620" VPOS="509" WIDTH="28" HEIGHT="19" WC="0.96" CONTENT="So" />
            <SP />
            <String ID="p1_b1_l15_w11" HPOS="658" VPOS="511" WIDTH="16" HEIGHT="18" WC="0.97" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l15_w12" HPOS="684" VPOS="511" WIDTH="18" HEIGHT="17" WC="0.95" CONTENT="is" />
          </TextLine>
          <TextLine ID="p1_b1_l16" HPOS="29" VPOS="542" WIDTH="666" HEIGHT="25">
            <String ID="p1_b1_l16_w1" HPOS="29" VPOS="542" WIDTH="56" HEIGHT="22" WC="0.97" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l16_w2" HPOS="92" VPOS="544" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l16_w3" HPOS="139" VPOS="544" WIDTH="55" HEIGHT="20" WC="0.93" CONTENT="soul." />
            <SP />
            <String ID="p1_b1_l16_w4" HPOS="205" VPOS="544" WIDTH="32" HEIGHT="19" WC="0.97" CONTENT="No" />
            <SP />
            <String ID="p1_b1_l16_w5" HPOS="247" VPOS="550" WIDTH="50" HEIGHT="13" WC="0.97" CONTENT="man" />
            <SP />
            <String ID="p1_b1_l16_w6" HPOS="309" VPOS="550" WIDTH="55" HEIGHT="13" WC="0.97" CONTENT="rises" />
            <SP />
            <String ID="p1_b1_l16_w7" HPOS="374" VPOS="549" WIDTH="21" HEIGHT="14" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l16_w8" HPOS="406" VPOS="543" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l16_w9" HPOS="453" VPOS="549" WIDTH="103" HEIGHT="18" WC="0.96" CONTENT="morning" />
            <SP />
            <String ID="p1_b1_l16_w10" HPOS="565" VPOS="543" WIDTH="98" HEIGHT="20" WC="0.97" CONTENT="resolved" />
            <SP />
            <String ID="p1_b1_l16_w11" HPOS="672" VPOS="546" WIDTH="23" HEIGHT="16" WC="0.96" CONTENT="to" />
          </TextLine>
          <TextLine ID="p1_b1_l17" HPOS="29" VPOS="572" WIDTH="686" HEIGHT="34">
            <String ID="p1_b1_l17_w1" HPOS="29" VPOS="578" WIDTH="89" HEIGHT="20" WC="0.83" CONTENT="become" />
            <SP />
            <String ID="p1_b1_l17_w2" HPOS="127" VPOS="578" WIDTH="63" HEIGHT="21" WC="0.96" CONTENT="hard," />
            <SP />
            <String ID="p1_b1_l17_w3" HPOS="199" VPOS="584" WIDTH="24" HEIGHT="14" WC="0.97" CONTENT="or" />
            <SP />
            <String ID="p1_b1_l17_w4" HPOS="233" VPOS="577" WIDTH="62" HEIGHT="23" WC="0.96" CONTENT="false," />
            <SP />
            <String ID="p1_b1_l17_w5" HPOS="304" VPOS="584" WIDTH="24" HEIGHT="13" WC="0.97" CONTENT="or" />
            <SP />
            <String ID="p1_b1_l17_w6" HPOS="337" VPOS="577" WIDTH="101" HEIGHT="24" WC="0.97" CONTENT="forgetful" />
            <SP />
            <String ID="p1_b1_l17_w7" HPOS="450" VPOS="577" WIDTH="22" HEIGHT="20" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l17_w8" HPOS="486" VPOS="572" WIDTH="45" HEIGHT="34" WC="0.96" CONTENT="God." />
            <SP />
            <String ID="p1_b1_l17_w9" HPOS="543" VPOS="577" WIDTH="32" HEIGHT="19" WC="0.97" CONTENT="He" />
            <SP />
            <String ID="p1_b1_l17_w10" HPOS="584" VPOS="576" WIDTH="50" HEIGHT="25" WC="0.97" CONTENT="only" />
            <SP />
            <String ID="p1_b1_l17_w11" HPOS="644" VPOS="577" WIDTH="71" HEIGHT="19" WC="0.64" CONTENT="leaves" />
          </TextLine>
          <TextLine ID="p1_b1_l18" HPOS="29" VPOS="610" WIDTH="706" HEIGHT="27">
            <String ID="p1_b1_l18_w1" HPOS="29" VPOS="618" WIDTH="41" HEIGHT="15" WC="0.54" CONTENT="one" />
            <SP />
            <String ID="p1_b1_l18_w2" HPOS="81" VPOS="618" WIDTH="76" HEIGHT="18" WC="0.96" CONTENT="prayer" />
            <SP />
            <String ID="p1_b1_l18_w3" HPOS="167" VPOS="612" WIDTH="88" HEIGHT="20" WC="0.96" CONTENT="unsaid," />
            <SP />
            <String ID="p1_b1_l18_w4" HPOS="264" VPOS="617" WIDTH="41" HEIGHT="13" WC="0.96" CONTENT="one" />
            <SP />
            <String ID="p1_b1_l18_w5" HPOS="315" VPOS="611" WIDTH="64" HEIGHT="26" WC="0.75" CONTENT="small" />
            <SP />
            <String ID="p1_b1_l18_w6" HPOS="390" VPOS="611" WIDTH="52" HEIGHT="19" WC="0.97" CONTENT="debt" />
            <SP />
            <String ID="p1_b1_l18_w7" HPOS="451" VPOS="611" WIDTH="90" HEIGHT="24" WC="0.97" CONTENT="unpaid," />
            <SP />
            <String ID="p1_b1_l18_w8" HPOS="550" VPOS="616" WIDTH="41" HEIGHT="14" WC="0.97" CONTENT="one" />
            <SP />
            <String ID="p1_b1_l18_w9" HPOS="602" VPOS="610" WIDTH="67" HEIGHT="20" WC="0.96" CONTENT="bitter" />
            <SP />
            <String ID="p1_b1_l18_w10" HPOS="678" VPOS="610" WIDTH="57" HEIGHT="19" WC="0.96" CONTENT="word" />
          </TextLine>
          <TextLine ID="p1_b1_l19" HPOS="31" VPOS="644" WIDTH="637" HEIGHT="25">
            <String ID="p1_b1_l19_w1" HPOS="31" VPOS="645" WIDTH="133" HEIGHT="20" WC="0.55" CONTENT="unrecalled;" />
            <SP />
            <String ID="p1_b1_l19_w2" HPOS="174" VPOS="644" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l19_w3" HPOS="228" VPOS="645" WIDTH="27" HEIGHT="19" WC="0.96" CONTENT="he" />
            <SP />
            <String ID="p1_b1_l19_w4" HPOS="265" VPOS="651" WIDTH="18" HEIGHT="13" WC="0.97" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l19_w5" HPOS="292" VPOS="644" WIDTH="107" HEIGHT="25" WC="0.93" CONTENT="sincerely" />
            <SP />
            <String ID="p1_b1_l19_w6" HPOS="409" VPOS="644" WIDTH="137" HEIGHT="20" WC="0.80" CONTENT="astonished." />
            <SP />
            <String ID="p1_b1_l19_w7" HPOS="556" VPOS="646" WIDTH="37" HEIGHT="17" WC="0.93" CONTENT="ten" />
            <SP />
            <String ID="p1_b1_l19_w8" HPOS="602" VPOS="650" WIDTH="66" HEIGHT="18" WC="0.96" CONTENT="years" />
          </TextLine>
        </TextBlock>
        <TextBlock ID="p1_b2" HPOS="12" VPOS="677" WIDTH="727" HEIGHT="165">
          <TextLine ID="p1_b2_l1" HPOS="12" VPOS="677" WIDTH="615" HEIGHT="28">
            <String ID="p1_b2_l1_w1" HPOS="12" VPOS="700" WIDTH="4" HEIGHT="5" WC="0.58" CONTENT="_" />
            <SP />
            <String ID="p1_b2_l1_w2" HPOS="29" VPOS="679" WIDTH="140" HEIGHT="21" WC="0.92" CONTENT="afterwards," />
            <SP />
            <String ID="p1_b2_l1_w3" HPOS="179" VPOS="681" WIDTH="22" HEIGHT="17" WC="0.90" CONTENT="to" />
            <SP />
            <String ID="p1_b2_l1_w4" HPOS="211" VPOS="678" WIDTH="44" HEIGHT="20" WC="0.93" CONTENT="find" />
            <SP />
            <String ID="p1_b2_l1_w5" HPOS="265" VPOS="678" WIDTH="49" HEIGHT="20" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b2_l1_w6" HPOS="325" VPOS="678" WIDTH="34" HEIGHT="19" WC="0.81" CONTENT="his" />
            <SP />
            <String ID="p1_b2_l1_w7" HPOS="369" VPOS="678" WIDTH="35" HEIGHT="20" WC="0.84" CONTENT="life" />
            <SP />
            <String ID="p1_b2_l1_w8" HPOS="415" VPOS="677" WIDTH="42" HEIGHT="20" WC="0.95" CONTENT="will" />
            <SP />
            <String ID="p1_b2_l1_w9" HPOS="467" VPOS="677" WIDTH="51" HEIGHT="21" WC="0.97" CONTENT="hold" />
            <SP />
            <String ID="p1_b2_l1_w10" HPOS="528" VPOS="679" WIDTH="99" HEIGHT="22" WC="0.95" CONTENT="nothing." />
          </TextLine>
          <TextLine ID="p1_b2_l2" HPOS="29" VPOS="705" WIDTH="610" HEIGHT="32">
            <String ID="p1_b2_l2_w1" HPOS="29" VPOS="712" WIDTH="114" HEIGHT="22" WC="0.96" CONTENT="Consider," />
            <SP />
            <String ID="p1_b2_l2_w2" HPOS="153" VPOS="712" WIDTH="107" HEIGHT="25" WC="0.90" CONTENT="secondly," />
            <SP />
            <String ID="p1_b2_l2_w3" HPOS="269" VPOS="712" WIDTH="49" HEIGHT="19" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b2_l2_w4" HPOS="329" VPOS="705" WIDTH="37" HEIGHT="26" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l2_w5" HPOS="376" VPOS="712" WIDTH="58" HEIGHT="19" WC="0.96" CONTENT="work" />
            <SP />
            <String ID="p1_b2_l2_w6" HPOS="444" VPOS="713" WIDTH="59" HEIGHT="18" WC="0.96" CONTENT="must" />
            <SP />
            <String ID="p1_b2_l2_w7" HPOS="512" VPOS="711" WIDTH="27" HEIGHT="19" WC="0.96" CONTENT="be" />
            <SP />
            <String ID="p1_b2_l2_w8" HPOS="548" VPOS="711" WIDTH="56" HEIGHT="19" WC="0.97" CONTENT="done" />
            <SP />
            <String ID="p1_b2_l2_w9" HPOS="614" VPOS="711" WIDTH="25" HEIGHT="24" WC="0.84" CONTENT="by" />
          </TextLine>
          <TextLine ID="p1_b2_l3" HPOS="30" VPOS="744" WIDTH="709" HEIGHT="26">
            <String ID="p1_b2_l3_w1" HPOS="30" VPOS="744" WIDTH="108" HEIGHT="26" WC="0.92" CONTENT="daylight." />
            <SP />
            <String ID="p1_b2_l3_w2" HPOS="144" VPOS="745" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="You" />
            <SP />
            <String ID="p1_b2_l3_w3" HPOS="197" VPOS="746" WIDTH="28" HEIGHT="19" WC="0.96" CONTENT="do" />
            <SP />
            <String ID="p1_b2_l3_w4" HPOS="234" VPOS="747" WIDTH="37" HEIGHT="18" WC="0.96" CONTENT="not" />
            <SP />
            <String ID="p1_b2_l3_w5" HPOS="281" VPOS="745" WIDTH="83" HEIGHT="20" WC="0.96" CONTENT="huddle" />
            <SP />
            <String ID="p1_b2_l3_w6" HPOS="373" VPOS="745" WIDTH="38" HEIGHT="25" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l3_w7" HPOS="421" VPOS="747" WIDTH="35" HEIGHT="17" WC="0.96" CONTENT="net" />
            <SP />
            <String ID="p1_b2_l3_w8" HPOS="467" VPOS="747" WIDTH="47" HEIGHT="18" WC="0.96" CONTENT="into" />
            <SP />
            <String ID="p1_b2_l3_w9" HPOS="522" VPOS="751" WIDTH="13" HEIGHT="13" WC="0.97" CONTENT="a" />
            <SP />
            <String ID="p1_b2_l3_w10" HPOS="544" VPOS="744" WIDTH="56" HEIGHT="20" WC="0.97" CONTENT="dark" />
            <SP />
            <String ID="p1_b2_l3_w11" HPOS="609" VPOS="751" WIDTH="77" HEIGHT="13" WC="0.58" CONTENT="corner" />
            <SP />
            <String ID="p1_b2_l3_w12" HPOS="696" VPOS="744" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="and" />
          </TextLine>
          <TextLine ID="p1_b2_l4" HPOS="31" VPOS="778" WIDTH="640" HEIGHT="26">
            <String ID="p1_b2_l4_w1" HPOS="31" VPOS="779" WIDTH="39" HEIGHT="20" WC="0.71" CONTENT="tec!" />
            <SP />
            <String ID="p1_b2_l4_w2" HPOS="81" VPOS="779" WIDTH="31" HEIGHT="19" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b2_l4_w3" HPOS="121" VPOS="779" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l4_w4" HPOS="169" VPOS="779" WIDTH="61" HEIGHT="20" WC="0.96" CONTENT="holes" />
            <SP />
            <String ID="p1_b2_l4_w5" HPOS="239" VPOS="779" WIDTH="53" HEIGHT="19" WC="0.97" CONTENT="with" />
            <SP />
            <String ID="p1_b2_l4_w6" HPOS="302" VPOS="785" WIDTH="54" HEIGHT="19" WC="0.97" CONTENT="your" />
            <SP />
            <String ID="p1_b2_l4_w7" HPOS="365" VPOS="779" WIDTH="87" HEIGHT="24" WC="0.96" CONTENT="fingers." />
            <SP />
            <String ID="p1_b2_l4_w8" HPOS="463" VPOS="778" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="You" />
            <SP />
            <String ID="p1_b2_l4_w9" HPOS="517" VPOS="778" WIDTH="80" HEIGHT="25" WC="0.97" CONTENT="spread" />
            <SP />
            <String ID="p1_b2_l4_w10" HPOS="608" VPOS="781" WIDTH="15" HEIGHT="17" WC="0.14" CONTENT="1" />
            <SP />
            <String ID="p1_b2_l4_w11" HPOS="633" VPOS="780" WIDTH="38" HEIGHT="17" WC="0.87" CONTENT="vut" />
          </TextLine>
          <TextLine ID="p1_b2_l5" HPOS="31" VPOS="812" WIDTH="691" HEIGHT="30">
            <String ID="p1_b2_l5_w1" HPOS="31" VPOS="819" WIDTH="58" HEIGHT="19" WC="0.96" CONTENT="upon" />
            <SP />
            <String ID="p1_b2_l5_w2" HPOS="99" VPOS="813" WIDTH="37" HEIGHT="29" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l5_w3" HPOS="146" VPOS="812" WIDTH="56" HEIGHT="22" WC="0.84" CONTENT="wall," />
            <SP />
            <String ID="p1_b2_l5_w4" HPOS="212" VPOS="815" WIDTH="23" HEIGHT="17" WC="0.95" CONTENT="at" />
            <SP />
            <String ID="p1_b2_l5_w5" HPOS="246" VPOS="815" WIDTH="28" HEIGHT="17" WC="0.97" CONTENT="its" />
            <SP />
            <String ID="p1_b2_l5_w6" HPOS="284" VPOS="812" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="full" />
            <SP />
            <String ID="p1_b2_l5_w7" HPOS="332" VPOS="812" WIDTH="84" HEIGHT="23" WC="0.96" CONTENT="length," />
            <SP />
            <String ID="p1_b2_l5_w8" HPOS="425" VPOS="812" WIDTH="74" HEIGHT="20" WC="0.97" CONTENT="where" />
            <SP />
            <String ID="p1_b2_l5_w9" HPOS="509" VPOS="812" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l5_w10" HPOS="556" VPOS="818" WIDTH="42" HEIGHT="13" WC="0.97" CONTENT="sun" />
            <SP />
            <String ID="p1_b2_l5_w11" HPOS="607" VPOS="818" WIDTH="42" HEIGHT="13" WC="0.97" CONTENT="can" />
            <SP />
            <String ID="p1_b2_l5_w12" HPOS="658" VPOS="812" WIDTH="64" HEIGHT="19" WC="0.96" CONTENT="shine" />
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
