<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>18-night-inquiry.png</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="p1" PHYSICAL_IMG_NR="1" WIDTH="796" HEIGHT="862">
      <PrintSpace ID="p1_space" HPOS="28" VPOS="39" WIDTH="737" HEIGHT="799">
        <TextBlock ID="p1_b1" HPOS="28" VPOS="39" WIDTH="737" HEIGHT="361">
          <TextLine ID="p1_b1_l1" HPOS="29" VPOS="39" WIDTH="736" HEIGHT="24">
            <String ID="p1_b1_l1_w1" HPOS="29" VPOS="41" WIDTH="18" HEIGHT="19" WC="0.90" CONTENT="It" />
            <SP />
            <String ID="p1_b1_l1_w2" HPOS="57" VPOS="41" WIDTH="87" HEIGHT="19" WC="0.96" CONTENT="wanted" />
            <SP />
            <String ID="p1_b1_l1_w3" HPOS="154" VPOS="47" WIDTH="13" HEIGHT="12" WC="0.97" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l1_w4" HPOS="176" VPOS="41" WIDTH="40" HEIGHT="18" WC="0.97" CONTENT="few" />
            <SP />
            <String ID="p1_b1_l1_w5" HPOS="226" VPOS="41" WIDTH="98" HEIGHT="18" WC="0.96" CONTENT="minutes" />
            <SP />
            <String ID="p1_b1_l1_w6" HPOS="333" VPOS="40" WIDTH="24" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l1_w7" HPOS="364" VPOS="39" WIDTH="110" HEIGHT="24" WC="0.97" CONTENT="midnight" />
            <SP />
            <String ID="p1_b1_l1_w8" HPOS="483" VPOS="40" WIDTH="64" HEIGHT="19" WC="0.97" CONTENT="when" />
            <SP />
            <String ID="p1_b1_l1_w9" HPOS="559" VPOS="39" WIDTH="112" HEIGHT="24" WC="0.96" CONTENT="Inspector" />
            <SP />
            <String ID="p1_b1_l1_w10" HPOS="680" VPOS="39" WIDTH="85" HEIGHT="19" WC="0.97" CONTENT="Garrod" />
          </TextLine>
          <TextLine ID="p1_b1_l2" HPOS="28" VPOS="73" WIDTH="714" HEIGHT="24">
            <String ID="p1_b1_l2_w1" HPOS="28" VPOS="80" WIDTH="46" HEIGHT="13" WC="0.94" CONTENT="was" />
            <SP />
            <String ID="p1_b1_l2_w2" HPOS="83" VPOS="74" WIDTH="75" HEIGHT="20" WC="0.95" CONTENT="shown" />
            <SP />
            <String ID="p1_b1_l2_w3" HPOS="169" VPOS="76" WIDTH="46" HEIGHT="18" WC="0.95" CONTENT="into" />
            <SP />
            <String ID="p1_b1_l2_w4" HPOS="224" VPOS="73" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l2_w5" HPOS="270" VPOS="76" WIDTH="107" HEIGHT="21" WC="0.94" CONTENT="counting" />
            <SP />
            <String ID="p1_b1_l2_w6" HPOS="386" VPOS="73" WIDTH="75" HEIGHT="20" WC="0.96" CONTENT="house." />
            <SP />
            <String ID="p1_b1_l2_w7" HPOS="472" VPOS="73" WIDTH="45" HEIGHT="19" WC="0.96" CONTENT="The" />
            <SP />
            <String ID="p1_b1_l2_w8" HPOS="527" VPOS="73" WIDTH="46" HEIGHT="19" WC="0.97" CONTENT="safe" />
            <SP />
            <String ID="p1_b1_l2_w9" HPOS="582" VPOS="73" WIDTH="63" HEIGHT="19" WC="0.97" CONTENT="stood" />
            <SP />
            <String ID="p1_b1_l2_w10" HPOS="653" VPOS="78" WIDTH="57" HEIGHT="19" WC="0.97" CONTENT="open" />
            <SP />
            <String ID="p1_b1_l2_w11" HPOS="720" VPOS="79" WIDTH="22" HEIGHT="13" WC="0.95" CONTENT="in" />
          </TextLine>
          <TextLine ID="p1_b1_l3" HPOS="28" VPOS="107" WIDTH="676" HEIGHT="23">
            <String ID="p1_b1_l3_w1" HPOS="28" VPOS="108" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l3_w2" HPOS="75" VPOS="114" WIDTH="82" HEIGHT="13" WC="0.94" CONTENT="corner." />
            <SP />
            <String ID="p1_b1_l3_w3" HPOS="167" VPOS="108" WIDTH="38" HEIGHT="19" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l3_w4" HPOS="215" VPOS="107" WIDTH="90" HEIGHT="20" WC="0.97" CONTENT="window" />
            <SP />
            <String ID="p1_b1_l3_w5" HPOS="316" VPOS="113" WIDTH="45" HEIGHT="13" WC="0.96" CONTENT="was" />
            <SP />
            <String ID="p1_b1_l3_w6" HPOS="370" VPOS="107" WIDTH="89" HEIGHT="20" WC="0.89" CONTENT="broken," />
            <SP />
            <String ID="p1_b1_l3_w7" HPOS="470" VPOS="107" WIDTH="44" HEIGHT="19" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l3_w8" HPOS="523" VPOS="107" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l3_w9" HPOS="571" VPOS="112" WIDTH="111" HEIGHT="18" WC="0.91" CONTENT="manager," />
            <SP />
            <String ID="p1_b1_l3_w10" HPOS="692" VPOS="113" WIDTH="12" HEIGHT="12" WC="0.34" CONTENT="4" />
          </TextLine>
          <TextLine ID="p1_b1_l4" HPOS="29" VPOS="139" WIDTH="736" HEIGHT="26">
            <String ID="p1_b1_l4_w1" HPOS="29" VPOS="144" WIDTH="60" HEIGHT="17" WC="0.96" CONTENT="stout" />
            <SP />
            <String ID="p1_b1_l4_w2" HPOS="97" VPOS="141" WIDTH="129" HEIGHT="24" WC="0.96" CONTENT="gentleman" />
            <SP />
            <String ID="p1_b1_l4_w3" HPOS="237" VPOS="147" WIDTH="21" HEIGHT="13" WC="0.96" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l4_w4" HPOS="267" VPOS="146" WIDTH="94" HEIGHT="18" WC="0.94" CONTENT="evening" />
            <SP />
            <String ID="p1_b1_l4_w5" HPOS="370" VPOS="141" WIDTH="70" HEIGHT="19" WC="0.82" CONTENT="dress." />
            <SP />
            <String ID="p1_b1_l4_w6" HPOS="451" VPOS="147" WIDTH="44" HEIGHT="13" WC="0.96" CONTENT="was" />
            <SP />
            <String ID="p1_b1_l4_w7" HPOS="505" VPOS="140" WIDTH="96" HEIGHT="24" WC="0.96" CONTENT="walking" />
            <SP />
            <String ID="p1_b1_l4_w8" HPOS="611" VPOS="146" WIDTH="29" HEIGHT="18" WC="0.96" CONTENT="up" />
            <SP />
            <String ID="p1_b1_l4_w9" HPOS="649" VPOS="140" WIDTH="43" HEIGHT="20" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l4_w10" HPOS="702" VPOS="139" WIDTH="63" HEIGHT="20" WC="0.96" CONTENT="down" />
          </TextLine>
          <TextLine ID="p1_b1_l5" HPOS="29" VPOS="173" WIDTH="627" HEIGHT="26">
            <String ID="p1_b1_l5_w1" HPOS="29" VPOS="175" WIDTH="52" HEIGHT="20" WC="0.95" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l5_w2" HPOS="91" VPOS="181" WIDTH="12" HEIGHT="13" WC="0.95" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l5_w3" HPOS="115" VPOS="174" WIDTH="161" HEIGHT="20" WC="0.95" CONTENT="handkerchief" />
            <SP />
            <String ID="p1_b1_l5_w4" HPOS="282" VPOS="174" WIDTH="90" HEIGHT="25" WC="0.93" CONTENT="pressed" />
            <SP />
            <String ID="p1_b1_l5_w5" HPOS="383" VPOS="176" WIDTH="22" HEIGHT="17" WC="0.73" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l5_w6" HPOS="415" VPOS="174" WIDTH="34" HEIGHT="20" WC="0.96" CONTENT="his" />
            <SP />
            <String ID="p1_b1_l5_w7" HPOS="459" VPOS="174" WIDTH="109" HEIGHT="20" WC="0.95" CONTENT="forehead." />
            <SP />
            <String ID="p1_b1_l5_w8" HPOS="580" VPOS="173" WIDTH="76" HEIGHT="24" WC="0.95" CONTENT="“Eight" />
          </TextLine>
          <TextLine ID="p1_b1_l6" HPOS="29" VPOS="207" WIDTH="726" HEIGHT="26">
            <String ID="p1_b1_l6_w1" HPOS="29" VPOS="209" WIDTH="101" HEIGHT="19" WC="0.96" CONTENT="hundred" />
            <SP />
            <String ID="p1_b1_l6_w2" HPOS="141" VPOS="208" WIDTH="104" HEIGHT="25" WC="0.92" CONTENT="pounds!&quot;" />
            <SP />
            <String ID="p1_b1_l6_w3" HPOS="256" VPOS="208" WIDTH="26" HEIGHT="19" WC="0.95" CONTENT="he" />
            <SP />
            <String ID="p1_b1_l6_w4" HPOS="291" VPOS="208" WIDTH="65" HEIGHT="19" WC="0.94" CONTENT="cried." />
            <SP />
            <String ID="p1_b1_l6_w5" HPOS="368" VPOS="207" WIDTH="55" HEIGHT="20" WC="0.86" CONTENT="“The" />
            <SP />
            <String ID="p1_b1_l6_w6" HPOS="432" VPOS="208" WIDTH="70" HEIGHT="19" WC="0.97" CONTENT="whole" />
            <SP />
            <String ID="p1_b1_l6_w7" HPOS="511" VPOS="208" WIDTH="24" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l6_w8" HPOS="541" VPOS="207" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l6_w9" HPOS="588" VPOS="208" WIDTH="78" HEIGHT="18" WC="0.68" CONTENT="week's" />
            <SP />
            <String ID="p1_b1_l6_w10" HPOS="675" VPOS="207" WIDTH="80" HEIGHT="24" WC="0.97" CONTENT="wages!" />
          </TextLine>
          <TextLine ID="p1_b1_l7" HPOS="29" VPOS="239" WIDTH="705" HEIGHT="27">
            <String ID="p1_b1_l7_w1" HPOS="29" VPOS="239" WIDTH="48" HEIGHT="23" WC="0.96" CONTENT="And" />
            <SP />
            <String ID="p1_b1_l7_w2" HPOS="87" VPOS="242" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l7_w3" HPOS="134" VPOS="241" WIDTH="116" HEIGHT="20" WC="0.94" CONTENT="scoundrel" />
            <SP />
            <String ID="p1_b1_l7_w4" HPOS="261" VPOS="242" WIDTH="41" HEIGHT="19" WC="0.96" CONTENT="has" />
            <SP />
            <String ID="p1_b1_l7_w5" HPOS="311" VPOS="241" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="had" />
            <SP />
            <String ID="p1_b1_l7_w6" HPOS="365" VPOS="245" WIDTH="42" HEIGHT="15" WC="0.95" CONTENT="two" />
            <SP />
            <String ID="p1_b1_l7_w7" HPOS="417" VPOS="241" WIDTH="72" HEIGHT="20" WC="0.15" CONTENT="hours’" />
            <SP />
            <String ID="p1_b1_l7_w8" HPOS="498" VPOS="243" WIDTH="57" HEIGHT="17" WC="0.95" CONTENT="start" />
            <SP />
            <String ID="p1_b1_l7_w9" HPOS="565" VPOS="241" WIDTH="23" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l7_w10" HPOS="594" VPOS="241" WIDTH="59" HEIGHT="25" WC="0.73" CONTENT="you.”" />
            <SP />
            <String ID="p1_b1_l7_w11" HPOS="664" VPOS="240" WIDTH="70" HEIGHT="20" WC="0.94" CONTENT="“Then" />
          </TextLine>
          <TextLine ID="p1_b1_l8" HPOS="29" VPOS="274" WIDTH="618" HEIGHT="22">
            <String ID="p1_b1_l8_w1" HPOS="29" VPOS="276" WIDTH="42" HEIGHT="19" WC="0.97" CONTENT="five" />
            <SP />
            <String ID="p1_b1_l8_w2" HPOS="79" VPOS="278" WIDTH="98" HEIGHT="17" WC="0.97" CONTENT="minutes" />
            <SP />
            <String ID="p1_b1_l8_w3" HPOS="188" VPOS="281" WIDTH="59" HEIGHT="14" WC="0.97" CONTENT="more" />
            <SP />
            <String ID="p1_b1_l8_w4" HPOS="257" VPOS="276" WIDTH="63" HEIGHT="19" WC="0.78" CONTENT="won't" />
            <SP />
            <String ID="p1_b1_l8_w5" HPOS="330" VPOS="275" WIDTH="53" HEIGHT="20" WC="0.97" CONTENT="hurt" />
            <SP />
            <String ID="p1_b1_l8_w6" HPOS="392" VPOS="281" WIDTH="34" HEIGHT="15" WC="0.96" CONTENT="us," />
            <SP />
            <String ID="p1_b1_l8_w7" HPOS="436" VPOS="274" WIDTH="38" HEIGHT="21" WC="0.93" CONTENT="Mr." />
            <SP />
            <String ID="p1_b1_l8_w8" HPOS="484" VPOS="274" WIDTH="98" HEIGHT="21" WC="0.86" CONTENT="Zelland." />
            <SP />
            <String ID="p1_b1_l8_w9" HPOS="594" VPOS="274" WIDTH="53" HEIGHT="20" WC="0.97" CONTENT="Who" />
          </TextLine>
          <TextLine ID="p1_b1_l9" HPOS="29" VPOS="304" WIDTH="675" HEIGHT="28">
            <String ID="p1_b1_l9_w1" HPOS="29" VPOS="309" WIDTH="126" HEIGHT="20" WC="0.97" CONTENT="discovered" />
            <SP />
            <String ID="p1_b1_l9_w2" HPOS="165" VPOS="309" WIDTH="37" HEIGHT="19" WC="0.79" CONTENT="it?”" />
            <SP />
            <String ID="p1_b1_l9_w3" HPOS="212" VPOS="309" WIDTH="18" HEIGHT="19" WC="0.84" CONTENT="“I" />
            <SP />
            <String ID="p1_b1_l9_w4" HPOS="241" VPOS="309" WIDTH="43" HEIGHT="19" WC="0.84" CONTENT="did." />
            <SP />
            <String ID="p1_b1_l9_w5" HPOS="299" VPOS="309" WIDTH="3" HEIGHT="19" WC="0.43" CONTENT="I" />
            <SP />
            <String ID="p1_b1_l9_w6" HPOS="314" VPOS="304" WIDTH="42" HEIGHT="24" WC="0.87" CONTENT="had" />
            <SP />
            <String ID="p1_b1_l9_w7" HPOS="367" VPOS="309" WIDTH="54" HEIGHT="19" WC="0.96" CONTENT="been" />
            <SP />
            <String ID="p1_b1_l9_w8" HPOS="431" VPOS="309" WIDTH="79" HEIGHT="23" WC="0.96" CONTENT="dining" />
            <SP />
            <String ID="p1_b1_l9_w9" HPOS="518" VPOS="310" WIDTH="23" HEIGHT="17" WC="0.96" CONTENT="at" />
            <SP />
            <String ID="p1_b1_l9_w10" HPOS="551" VPOS="314" WIDTH="34" HEIGHT="18" WC="0.97" CONTENT="my" />
            <SP />
            <String ID="p1_b1_l9_w11" HPOS="594" VPOS="307" WIDTH="56" HEIGHT="23" WC="0.96" CONTENT="club," />
            <SP />
            <String ID="p1_b1_l9_w12" HPOS="660" VPOS="308" WIDTH="44" HEIGHT="19" WC="0.96" CONTENT="and" />
          </TextLine>
          <TextLine ID="p1_b1_l10" HPOS="29" VPOS="341" WIDTH="686" HEIGHT="26">
            <String ID="p1_b1_l10_w1" HPOS="29" VPOS="343" WIDTH="84" HEIGHT="19" WC="0.97" CONTENT="walked" />
            <SP />
            <String ID="p1_b1_l10_w2" HPOS="124" VPOS="343" WIDTH="70" HEIGHT="19" WC="0.97" CONTENT="round" />
            <SP />
            <String ID="p1_b1_l10_w3" HPOS="204" VPOS="342" WIDTH="26" HEIGHT="25" WC="0.96" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l10_w4" HPOS="240" VPOS="342" WIDTH="37" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l10_w5" HPOS="288" VPOS="342" WIDTH="76" HEIGHT="22" WC="0.97" CONTENT="works," />
            <SP />
            <String ID="p1_b1_l10_w6" HPOS="374" VPOS="347" WIDTH="25" HEIGHT="14" WC="0.97" CONTENT="as" />
            <SP />
            <String ID="p1_b1_l10_w7" HPOS="410" VPOS="341" WIDTH="6" HEIGHT="21" WC="0.84" CONTENT="I" />
            <SP />
            <String ID="p1_b1_l10_w8" HPOS="426" VPOS="342" WIDTH="61" HEIGHT="19" WC="0.96" CONTENT="often" />
            <SP />
            <String ID="p1_b1_l10_w9" HPOS="496" VPOS="341" WIDTH="34" HEIGHT="22" WC="0.97" CONTENT="do," />
            <SP />
            <String ID="p1_b1_l10_w10" HPOS="540" VPOS="342" WIDTH="32" HEIGHT="19" WC="0.97" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l10_w11" HPOS="582" VPOS="341" WIDTH="36" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l10_w12" HPOS="629" VPOS="341" WIDTH="52" HEIGHT="20" WC="0.96" CONTENT="sake" />
            <SP />
            <String ID="p1_b1_l10_w13" HPOS="690" VPOS="341" WIDTH="25" HEIGHT="19" WC="0.96" CONTENT="of" />
          </TextLine>
          <TextLine ID="p1_b1_l11" HPOS="29" VPOS="375" WIDTH="679" HEIGHT="25">
            <String ID="p1_b1_l11_w1" HPOS="29" VPOS="376" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l11_w2" HPOS="76" VPOS="382" WIDTH="102" HEIGHT="14" WC="0.94" CONTENT="exercise." />
            <SP />
            <String ID="p1_b1_l11_w3" HPOS="189" VPOS="376" WIDTH="7" HEIGHT="19" WC="0.83" CONTENT="I" />
            <SP />
            <String ID="p1_b1_l11_w4" HPOS="207" VPOS="382" WIDTH="44" HEIGHT="13" WC="0.96" CONTENT="saw" />
            <SP />
            <String ID="p1_b1_l11_w5" HPOS="261" VPOS="376" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l11_w6" HPOS="308" VPOS="376" WIDTH="92" HEIGHT="19" WC="0.96" CONTENT="window" />
            <SP />
            <String ID="p1_b1_l11_w7" HPOS="410" VPOS="376" WIDTH="54" HEIGHT="19" WC="0.97" CONTENT="from" />
            <SP />
            <String ID="p1_b1_l11_w8" HPOS="475" VPOS="375" WIDTH="37" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l11_w9" HPOS="522" VPOS="375" WIDTH="58" HEIGHT="21" WC="0.91" CONTENT="lane," />
            <SP />
            <String ID="p1_b1_l11_w10" HPOS="590" VPOS="375" WIDTH="29" HEIGHT="20" WC="0.96" CONTENT="let" />
            <SP />
            <String ID="p1_b1_l11_w11" HPOS="628" VPOS="375" WIDTH="80" HEIGHT="25" WC="0.97" CONTENT="myself" />
          </TextLine>
        </TextBlock>
        <TextBlock ID="p1_b2" HPOS="29" VPOS="404" WIDTH="724" HEIGHT="232">
          <TextLine ID="p1_b2_l1" HPOS="30" VPOS="404" WIDTH="631" HEIGHT="30">
            <String ID="p1_b2_l1_w1" HPOS="30" VPOS="412" WIDTH="28" HEIGHT="19" WC="0.96" CONTENT="in," />
            <SP />
            <String ID="p1_b2_l1_w2" HPOS="69" VPOS="410" WIDTH="44" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b2_l1_w3" HPOS="123" VPOS="410" WIDTH="66" HEIGHT="20" WC="0.97" CONTENT="found" />
            <SP />
            <String ID="p1_b2_l1_w4" HPOS="200" VPOS="410" WIDTH="75" HEIGHT="23" WC="0.96" CONTENT="things" />
            <SP />
            <String ID="p1_b2_l1_w5" HPOS="283" VPOS="409" WIDTH="84" HEIGHT="25" WC="0.97" CONTENT="exactly" />
            <SP />
            <String ID="p1_b2_l1_w6" HPOS="377" VPOS="416" WIDTH="25" HEIGHT="12" WC="0.96" CONTENT="as" />
            <SP />
            <String ID="p1_b2_l1_w7" HPOS="411" VPOS="415" WIDTH="41" HEIGHT="19" WC="0.96" CONTENT="you" />
            <SP />
            <String ID="p1_b2_l1_w8" HPOS="462" VPOS="416" WIDTH="36" HEIGHT="12" WC="0.96" CONTENT="see" />
            <SP />
            <String ID="p1_b2_l1_w9" HPOS="509" VPOS="409" WIDTH="78" HEIGHT="19" WC="0.95" CONTENT="them.”" />
            <SP />
            <String ID="p1_b2_l1_w10" HPOS="597" VPOS="408" WIDTH="45" HEIGHT="20" WC="0.94" CONTENT="The" />
            <SP />
            <String ID="p1_b2_l1_w11" HPOS="657" VPOS="404" WIDTH="4" HEIGHT="3" WC="0.52" CONTENT="|" />
          </TextLine>
          <TextLine ID="p1_b2_l2" HPOS="29" VPOS="442" WIDTH="724" HEIGHT="26">
            <String ID="p1_b2_l2_w1" HPOS="29" VPOS="446" WIDTH="112" HEIGHT="22" WC="0.93" CONTENT="inspector" />
            <SP />
            <String ID="p1_b2_l2_w2" HPOS="150" VPOS="443" WIDTH="94" HEIGHT="22" WC="0.97" CONTENT="nodded," />
            <SP />
            <String ID="p1_b2_l2_w3" HPOS="253" VPOS="443" WIDTH="44" HEIGHT="19" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b2_l2_w4" HPOS="306" VPOS="443" WIDTH="71" HEIGHT="24" WC="0.97" CONTENT="began" />
            <SP />
            <String ID="p1_b2_l2_w5" HPOS="387" VPOS="445" WIDTH="23" HEIGHT="17" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b2_l2_w6" HPOS="419" VPOS="448" WIDTH="61" HEIGHT="14" WC="0.96" CONTENT="move" />
            <SP />
            <String ID="p1_b2_l2_w7" HPOS="489" VPOS="442" WIDTH="68" HEIGHT="20" WC="0.96" CONTENT="about" />
            <SP />
            <String ID="p1_b2_l2_w8" HPOS="566" VPOS="442" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l2_w9" HPOS="613" VPOS="448" WIDTH="60" HEIGHT="14" WC="0.96" CONTENT="room" />
            <SP />
            <String ID="p1_b2_l2_w10" HPOS="684" VPOS="444" WIDTH="21" HEIGHT="17" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b2_l2_w11" HPOS="715" VPOS="442" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b2_l3" HPOS="29" VPOS="471" WIDTH="704" HEIGHT="34">
            <String ID="p1_b2_l3_w1" HPOS="29" VPOS="477" WIDTH="91" HEIGHT="20" WC="0.95" CONTENT="aimless" />
            <SP />
            <String ID="p1_b2_l3_w2" HPOS="131" VPOS="483" WIDTH="94" HEIGHT="14" WC="0.96" CONTENT="manner" />
            <SP />
            <String ID="p1_b2_l3_w3" HPOS="226" VPOS="471" WIDTH="26" HEIGHT="34" WC="0.93" CONTENT="of" />
            <SP />
            <String ID="p1_b2_l3_w4" HPOS="263" VPOS="483" WIDTH="12" HEIGHT="13" WC="0.93" CONTENT="a" />
            <SP />
            <String ID="p1_b2_l3_w5" HPOS="285" VPOS="483" WIDTH="80" HEIGHT="18" WC="0.96" CONTENT="person" />
            <SP />
            <String ID="p1_b2_l3_w6" HPOS="375" VPOS="479" WIDTH="91" HEIGHT="21" WC="0.89" CONTENT="waiting" />
            <SP />
            <String ID="p1_b2_l3_w7" HPOS="475" VPOS="476" WIDTH="32" HEIGHT="20" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b2_l3_w8" HPOS="516" VPOS="483" WIDTH="12" HEIGHT="12" WC="0.96" CONTENT="a" />
            <SP />
            <String ID="p1_b2_l3_w9" HPOS="538" VPOS="478" WIDTH="65" HEIGHT="17" WC="0.95" CONTENT="train." />
            <SP />
            <String ID="p1_b2_l3_w10" HPOS="616" VPOS="475" WIDTH="32" HEIGHT="20" WC="0.59" CONTENT="[le" />
            <SP />
            <String ID="p1_b2_l3_w11" HPOS="657" VPOS="475" WIDTH="76" HEIGHT="20" WC="0.97" CONTENT="looked" />
          </TextLine>
          <TextLine ID="p1_b2_l4" HPOS="29" VPOS="509" WIDTH="663" HEIGHT="22">
            <String ID="p1_b2_l4_w1" HPOS="29" VPOS="514" WIDTH="47" HEIGHT="16" WC="0.76" CONTENT="unto" />
            <SP />
            <String ID="p1_b2_l4_w2" HPOS="86" VPOS="511" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l4_w3" HPOS="132" VPOS="510" WIDTH="45" HEIGHT="20" WC="0.97" CONTENT="coal" />
            <SP />
            <String ID="p1_b2_l4_w4" HPOS="188" VPOS="510" WIDTH="88" HEIGHT="21" WC="0.91" CONTENT="scuttle;" />
            <SP />
            <String ID="p1_b2_l4_w5" HPOS="286" VPOS="511" WIDTH="27" HEIGHT="19" WC="0.97" CONTENT="he" />
            <SP />
            <String ID="p1_b2_l4_w6" HPOS="323" VPOS="510" WIDTH="52" HEIGHT="20" WC="0.96" CONTENT="read" />
            <SP />
            <String ID="p1_b2_l4_w7" HPOS="385" VPOS="510" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l4_w8" HPOS="433" VPOS="510" WIDTH="109" HEIGHT="21" WC="0.96" CONTENT="almanac;" />
            <SP />
            <String ID="p1_b2_l4_w9" HPOS="552" VPOS="510" WIDTH="28" HEIGHT="19" WC="0.97" CONTENT="he" />
            <SP />
            <String ID="p1_b2_l4_w10" HPOS="589" VPOS="509" WIDTH="62" HEIGHT="20" WC="0.97" CONTENT="stood" />
            <SP />
            <String ID="p1_b2_l4_w11" HPOS="660" VPOS="509" WIDTH="32" HEIGHT="19" WC="0.97" CONTENT="for" />
          </TextLine>
          <TextLine ID="p1_b2_l5" HPOS="30" VPOS="542" WIDTH="718" HEIGHT="25">
            <String ID="p1_b2_l5_w1" HPOS="30" VPOS="550" WIDTH="60" HEIGHT="14" WC="0.97" CONTENT="some" />
            <SP />
            <String ID="p1_b2_l5_w2" HPOS="100" VPOS="546" WIDTH="53" HEIGHT="18" WC="0.96" CONTENT="time" />
            <SP />
            <String ID="p1_b2_l5_w3" HPOS="162" VPOS="544" WIDTH="73" HEIGHT="20" WC="0.93" CONTENT="before" />
            <SP />
            <String ID="p1_b2_l5_w4" HPOS="244" VPOS="551" WIDTH="12" HEIGHT="16" WC="0.54" CONTENT="g" />
            <SP />
            <String ID="p1_b2_l5_w5" HPOS="267" VPOS="550" WIDTH="116" HEIGHT="17" WC="0.96" CONTENT="geranium" />
            <SP />
            <String ID="p1_b2_l5_w6" HPOS="393" VPOS="543" WIDTH="70" HEIGHT="20" WC="0.96" CONTENT="which" />
            <SP />
            <String ID="p1_b2_l5_w7" HPOS="473" VPOS="543" WIDTH="104" HEIGHT="24" WC="0.96" CONTENT="occupied" />
            <SP />
            <String ID="p1_b2_l5_w8" HPOS="586" VPOS="543" WIDTH="38" HEIGHT="19" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l5_w9" HPOS="634" VPOS="542" WIDTH="81" HEIGHT="21" WC="0.97" CONTENT="middle" />
            <SP />
            <String ID="p1_b2_l5_w10" HPOS="724" VPOS="543" WIDTH="24" HEIGHT="19" WC="0.97" CONTENT="of" />
          </TextLine>
          <TextLine ID="p1_b2_l6" HPOS="30" VPOS="576" WIDTH="702" HEIGHT="23">
            <String ID="p1_b2_l6_w1" HPOS="30" VPOS="578" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l6_w2" HPOS="76" VPOS="578" WIDTH="93" HEIGHT="19" WC="0.96" CONTENT="window" />
            <SP />
            <String ID="p1_b2_l6_w3" HPOS="178" VPOS="577" WIDTH="41" HEIGHT="20" WC="0.77" CONTENT="sill." />
            <SP />
            <String ID="p1_b2_l6_w4" HPOS="230" VPOS="577" WIDTH="102" HEIGHT="20" WC="0.33" CONTENT="Outside." />
            <SP />
            <String ID="p1_b2_l6_w5" HPOS="342" VPOS="577" WIDTH="37" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l6_w6" HPOS="389" VPOS="579" WIDTH="56" HEIGHT="20" WC="0.96" CONTENT="rain," />
            <SP />
            <String ID="p1_b2_l6_w7" HPOS="455" VPOS="577" WIDTH="69" HEIGHT="19" WC="0.96" CONTENT="which" />
            <SP />
            <String ID="p1_b2_l6_w8" HPOS="536" VPOS="577" WIDTH="42" HEIGHT="19" WC="0.96" CONTENT="had" />
            <SP />
            <String ID="p1_b2_l6_w9" HPOS="589" VPOS="577" WIDTH="55" HEIGHT="19" WC="0.96" CONTENT="been" />
            <SP />
            <String ID="p1_b2_l6_w10" HPOS="654" VPOS="576" WIDTH="78" HEIGHT="23" WC="0.96" CONTENT="falling" />
          </TextLine>
          <TextLine ID="p1_b2_l7" HPOS="29" VPOS="610" WIDTH="649" HEIGHT="26">
            <String ID="p1_b2_l7_w1" HPOS="29" VPOS="618" WIDTH="61" HEIGHT="13" WC="0.97" CONTENT="since" />
            <SP />
            <String ID="p1_b2_l7_w2" HPOS="99" VPOS="617" WIDTH="59" HEIGHT="17" WC="0.97" CONTENT="nine," />
            <SP />
            <String ID="p1_b2_l7_w3" HPOS="168" VPOS="617" WIDTH="41" HEIGHT="13" WC="0.97" CONTENT="ran" />
            <SP />
            <String ID="p1_b2_l7_w4" HPOS="218" VPOS="611" WIDTH="94" HEIGHT="25" WC="0.96" CONTENT="steadily" />
            <SP />
            <String ID="p1_b2_l7_w5" HPOS="322" VPOS="612" WIDTH="55" HEIGHT="18" WC="0.92" CONTENT="from" />
            <SP />
            <String ID="p1_b2_l7_w6" HPOS="387" VPOS="612" WIDTH="11" HEIGHT="18" WC="0.80" CONTENT="a" />
            <SP />
            <String ID="p1_b2_l7_w7" HPOS="409" VPOS="611" WIDTH="82" HEIGHT="21" WC="0.97" CONTENT="broken" />
            <SP />
            <String ID="p1_b2_l7_w8" HPOS="500" VPOS="613" WIDTH="76" HEIGHT="22" WC="0.97" CONTENT="gutter" />
            <SP />
            <String ID="p1_b2_l7_w9" HPOS="585" VPOS="612" WIDTH="46" HEIGHT="18" WC="0.97" CONTENT="into" />
            <SP />
            <String ID="p1_b2_l7_w10" HPOS="641" VPOS="610" WIDTH="37" HEIGHT="20" WC="0.97" CONTENT="the" />
          </TextLine>
        </TextBlock>
        <TextBlock ID="p1_b3" HPOS="29" VPOS="639" WIDTH="674" HEIGHT="131">
          <TextLine ID="p1_b3_l1" HPOS="29" VPOS="639" WIDTH="631" HEIGHT="31">
            <String ID="p1_b3_l1_w1" HPOS="29" VPOS="645" WIDTH="60" HEIGHT="25" WC="0.93" CONTENT="yard." />
            <SP />
            <String ID="p1_b3_l1_w2" HPOS="100" VPOS="645" WIDTH="89" HEIGHT="20" WC="0.86" CONTENT="“Whose" />
            <SP />
            <String ID="p1_b3_l1_w3" HPOS="200" VPOS="651" WIDTH="18" HEIGHT="13" WC="0.97" CONTENT="is" />
            <SP />
            <String ID="p1_b3_l1_w4" HPOS="227" VPOS="644" WIDTH="38" HEIGHT="21" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b3_l1_w5" HPOS="275" VPOS="644" WIDTH="84" HEIGHT="24" WC="0.94" CONTENT="plant?”" />
            <SP />
            <String ID="p1_b3_l1_w6" HPOS="370" VPOS="645" WIDTH="26" HEIGHT="19" WC="0.94" CONTENT="he" />
            <SP />
            <String ID="p1_b3_l1_w7" HPOS="405" VPOS="639" WIDTH="75" HEIGHT="25" WC="0.95" CONTENT="asked." />
            <SP />
            <String ID="p1_b3_l1_w8" HPOS="491" VPOS="644" WIDTH="56" HEIGHT="19" WC="0.95" CONTENT="“The" />
            <SP />
            <String ID="p1_b3_l1_w9" HPOS="557" VPOS="644" WIDTH="74" HEIGHT="24" WC="0.95" CONTENT="plant?" />
            <SP />
            <String ID="p1_b3_l1_w10" HPOS="642" VPOS="644" WIDTH="18" HEIGHT="19" WC="0.97" CONTENT="It" />
          </TextLine>
          <TextLine ID="p1_b3_l2" HPOS="30" VPOS="677" WIDTH="673" HEIGHT="26">
            <String ID="p1_b3_l2_w1" HPOS="30" VPOS="679" WIDTH="90" HEIGHT="24" WC="0.96" CONTENT="belongs" />
            <SP />
            <String ID="p1_b3_l2_w2" HPOS="130" VPOS="681" WIDTH="22" HEIGHT="17" WC="0.97" CONTENT="to" />
            <SP />
            <String ID="p1_b3_l2_w3" HPOS="160" VPOS="684" WIDTH="73" HEIGHT="19" WC="0.96" CONTENT="young" />
            <SP />
            <String ID="p1_b3_l2_w4" HPOS="243" VPOS="678" WIDTH="79" HEIGHT="22" WC="0.95" CONTENT="Ferris," />
            <SP />
            <String ID="p1_b3_l2_w5" HPOS="332" VPOS="678" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b3_l2_w6" HPOS="376" VPOS="684" WIDTH="76" HEIGHT="18" WC="0.52" CONTENT="junior" />
            <SP />
            <String ID="p1_b3_l2_w7" HPOS="460" VPOS="678" WIDTH="64" HEIGHT="19" WC="0.96" CONTENT="clerk." />
            <SP />
            <String ID="p1_b3_l2_w8" HPOS="535" VPOS="677" WIDTH="49" HEIGHT="20" WC="0.97" CONTENT="And" />
            <SP />
            <String ID="p1_b3_l2_w9" HPOS="593" VPOS="679" WIDTH="61" HEIGHT="18" WC="0.96" CONTENT="since" />
            <SP />
            <String ID="p1_b3_l2_w10" HPOS="662" VPOS="683" WIDTH="41" HEIGHT="19" WC="0.97" CONTENT="you" />
          </TextLine>
          <TextLine ID="p1_b3_l3" HPOS="30" VPOS="710" WIDTH="665" HEIGHT="27">
            <String ID="p1_b3_l3_w1" HPOS="30" VPOS="714" WIDTH="99" HEIGHT="18" WC="0.96" CONTENT="mention" />
            <SP />
            <String ID="p1_b3_l3_w2" HPOS="139" VPOS="712" WIDTH="53" HEIGHT="22" WC="0.97" CONTENT="him," />
            <SP />
            <String ID="p1_b3_l3_w3" HPOS="203" VPOS="712" WIDTH="7" HEIGHT="20" WC="0.96" CONTENT="I" />
            <SP />
            <String ID="p1_b3_l3_w4" HPOS="220" VPOS="712" WIDTH="65" HEIGHT="19" WC="0.97" CONTENT="think" />
            <SP />
            <String ID="p1_b3_l3_w5" HPOS="295" VPOS="715" WIDTH="16" HEIGHT="16" WC="0.95" CONTENT="it" />
            <SP />
            <String ID="p1_b3_l3_w6" HPOS="321" VPOS="718" WIDTH="34" HEIGHT="19" WC="0.96" CONTENT="my" />
            <SP />
            <String ID="p1_b3_l3_w7" HPOS="364" VPOS="712" WIDTH="55" HEIGHT="24" WC="0.97" CONTENT="duty" />
            <SP />
            <String ID="p1_b3_l3_w8" HPOS="428" VPOS="713" WIDTH="23" HEIGHT="17" WC="0.97" CONTENT="to" />
            <SP />
            <String ID="p1_b3_l3_w9" HPOS="459" VPOS="711" WIDTH="38" HEIGHT="19" WC="0.96" CONTENT="tell" />
            <SP />
            <String ID="p1_b3_l3_w10" HPOS="506" VPOS="717" WIDTH="42" HEIGHT="19" WC="0.97" CONTENT="you" />
            <SP />
            <String ID="p1_b3_l3_w11" HPOS="557" VPOS="711" WIDTH="51" HEIGHT="19" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b3_l3_w12" HPOS="617" VPOS="711" WIDTH="27" HEIGHT="19" WC="0.96" CONTENT="he" />
            <SP />
            <String ID="p1_b3_l3_w13" HPOS="654" VPOS="710" WIDTH="41" HEIGHT="20" WC="0.96" CONTENT="has" />
          </TextLine>
          <TextLine ID="p1_b3_l4" HPOS="30" VPOS="744" WIDTH="669" HEIGHT="26">
            <String ID="p1_b3_l4_w1" HPOS="30" VPOS="746" WIDTH="55" HEIGHT="19" WC="0.95" CONTENT="been" />
            <SP />
            <String ID="p1_b3_l4_w2" HPOS="96" VPOS="752" WIDTH="21" HEIGHT="13" WC="0.91" CONTENT="in" />
            <SP />
            <String ID="p1_b3_l4_w3" HPOS="127" VPOS="745" WIDTH="126" HEIGHT="20" WC="0.95" CONTENT="difficulties" />
            <SP />
            <String ID="p1_b3_l4_w4" HPOS="264" VPOS="745" WIDTH="70" HEIGHT="25" WC="0.94" CONTENT="lately." />
            <SP />
            <String ID="p1_b3_l4_w5" HPOS="345" VPOS="745" WIDTH="40" HEIGHT="20" WC="0.96" CONTENT="His" />
            <SP />
            <String ID="p1_b3_l4_w6" HPOS="395" VPOS="744" WIDTH="87" HEIGHT="21" WC="0.96" CONTENT="mother" />
            <SP />
            <String ID="p1_b3_l4_w7" HPOS="491" VPOS="747" WIDTH="17" HEIGHT="17" WC="0.95" CONTENT="is" />
            <SP />
            <String ID="p1_b3_l4_w8" HPOS="518" VPOS="751" WIDTH="28" HEIGHT="14" WC="0.79" CONTENT="av" />
            <SP />
            <String ID="p1_b3_l4_w9" HPOS="557" VPOS="744" WIDTH="89" HEIGHT="22" WC="0.96" CONTENT="invalid," />
            <SP />
            <String ID="p1_b3_l4_w10" HPOS="656" VPOS="744" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="and" />
          </TextLine>
        </TextBlock>
        <TextBlock ID="p1_b4" HPOS="30" VPOS="777" WIDTH="705" HEIGHT="61">
          <TextLine ID="p1_b4_l1" HPOS="30" VPOS="777" WIDTH="705" HEIGHT="27">
            <String ID="p1_b4_l1_w1" HPOS="30" VPOS="779" WIDTH="27" HEIGHT="20" WC="0.96" CONTENT="he" />
            <SP />
            <String ID="p1_b4_l1_w2" HPOS="67" VPOS="779" WIDTH="68" HEIGHT="20" WC="0.97" CONTENT="asked" />
            <SP />
            <String ID="p1_b4_l1_w3" HPOS="145" VPOS="785" WIDTH="35" HEIGHT="14" WC="0.95" CONTENT="me" />
            <SP />
            <String ID="p1_b4_l1_w4" HPOS="189" VPOS="779" WIDTH="50" HEIGHT="25" WC="0.97" CONTENT="only" />
            <SP />
            <String ID="p1_b4_l1_w5" HPOS="248" VPOS="785" WIDTH="27" HEIGHT="13" WC="0.96" CONTENT="on" />
            <SP />
            <String ID="p1_b4_l1_w6" HPOS="285" VPOS="779" WIDTH="102" HEIGHT="24" WC="0.00" CONTENT="Tuesday" />
            <SP />
            <String ID="p1_b4_l1_w7" HPOS="396" VPOS="779" WIDTH="32" HEIGHT="19" WC="0.97" CONTENT="for" />
            <SP />
            <String ID="p1_b4_l1_w8" HPOS="437" VPOS="785" WIDTH="28" HEIGHT="13" WC="0.96" CONTENT="an" />
            <SP />
            <String ID="p1_b4_l1_w9" HPOS="475" VPOS="778" WIDTH="116" HEIGHT="21" WC="0.92" CONTENT="advance.”" />
            <SP />
            <String ID="p1_b4_l1_w10" HPOS="601" VPOS="777" WIDTH="51" HEIGHT="20" WC="0.94" CONTENT="“Did" />
            <SP />
            <String ID="p1_b4_l1_w11" HPOS="663" VPOS="778" WIDTH="27" HEIGHT="19" WC="0.97" CONTENT="he" />
            <SP />
            <String ID="p1_b4_l1_w12" HPOS="699" VPOS="780" WIDTH="36" HEIGHT="22" WC="0.85" CONTENT="yet" />
          </TextLine>
          <TextLine ID="p1_b4_l2" HPOS="31" VPOS="811" WIDTH="654" HEIGHT="27">
            <String ID="p1_b4_l2_w1" HPOS="31" VPOS="813" WIDTH="38" HEIGHT="20" WC="0.92" CONTENT="it?”" />
            <SP />
            <String ID="p1_b4_l2_w2" HPOS="79" VPOS="813" WIDTH="125" HEIGHT="25" WC="0.81" CONTENT="“Certainly" />
            <SP />
            <String ID="p1_b4_l2_w3" HPOS="214" VPOS="815" WIDTH="42" HEIGHT="17" WC="0.96" CONTENT="not." />
            <SP />
            <String ID="p1_b4_l2_w4" HPOS="267" VPOS="812" WIDTH="19" HEIGHT="20" WC="0.82" CONTENT="It" />
            <SP />
            <String ID="p1_b4_l2_w5" HPOS="295" VPOS="819" WIDTH="19" HEIGHT="13" WC="0.77" CONTENT="1s" />
            <SP />
            <String ID="p1_b4_l2_w6" HPOS="323" VPOS="814" WIDTH="89" HEIGHT="22" WC="0.97" CONTENT="against" />
            <SP />
            <String ID="p1_b4_l2_w7" HPOS="421" VPOS="818" WIDTH="41" HEIGHT="14" WC="0.95" CONTENT="our" />
            <SP />
            <String ID="p1_b4_l2_w8" HPOS="471" VPOS="812" WIDTH="77" HEIGHT="19" WC="0.88" CONTENT="rules.”" />
            <SP />
            <String ID="p1_b4_l2_w9" HPOS="559" VPOS="811" WIDTH="43" HEIGHT="20" WC="0.79" CONTENT="“He" />
            <SP />
            <String ID="p1_b4_l2_w10" HPOS="612" VPOS="817" WIDTH="73" HEIGHT="14" WC="0.92" CONTENT="seems" />
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
