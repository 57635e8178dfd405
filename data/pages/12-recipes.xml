<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>12-recipes.png</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="p1" PHYSICAL_IMG_NR="1" WIDTH="773" HEIGHT="862">
      <PrintSpace ID="p1_space" HPOS="12" VPOS="34" WIDTH="732" HEIGHT="803">
        <TextBlock ID="p1_b1" HPOS="27" VPOS="34" WIDTH="717" HEIGHT="635">
          <TextLine ID="p1_b1_l1" HPOS="27" VPOS="34" WIDTH="705" HEIGHT="34">
            <String ID="p1_b1_l1_w1" HPOS="27" VPOS="41" WIDTH="30" HEIGHT="19" WC="0.97" CONTENT="To" />
            <SP />
            <String ID="p1_b1_l1_w2" HPOS="66" VPOS="41" WIDTH="64" HEIGHT="19" WC="0.96" CONTENT="make" />
            <SP />
            <String ID="p1_b1_l1_w3" HPOS="133" VPOS="34" WIDTH="12" HEIGHT="34" WC="0.95" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l1_w4" HPOS="163" VPOS="40" WIDTH="72" HEIGHT="19" WC="0.94" CONTENT="raised" />
            <SP />
            <String ID="p1_b1_l1_w5" HPOS="245" VPOS="46" WIDTH="36" HEIGHT="18" WC="0.97" CONTENT="pie" />
            <SP />
            <String ID="p1_b1_l1_w6" HPOS="289" VPOS="40" WIDTH="25" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l1_w7" HPOS="320" VPOS="40" WIDTH="72" HEIGHT="19" WC="0.96" CONTENT="rabbit" />
            <SP />
            <String ID="p1_b1_l1_w8" HPOS="401" VPOS="39" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l1_w9" HPOS="455" VPOS="40" WIDTH="75" HEIGHT="19" WC="0.94" CONTENT="bacon." />
            <SP />
            <String ID="p1_b1_l1_w10" HPOS="541" VPOS="38" WIDTH="58" HEIGHT="21" WC="0.97" CONTENT="Take" />
            <SP />
            <String ID="p1_b1_l1_w11" HPOS="609" VPOS="42" WIDTH="42" HEIGHT="20" WC="0.69" CONTENT="two" />
            <SP />
            <String ID="p1_b1_l1_w12" HPOS="659" VPOS="45" WIDTH="73" HEIGHT="19" WC="0.94" CONTENT="young" />
          </TextLine>
          <TextLine ID="p1_b1_l2" HPOS="29" VPOS="66" WIDTH="680" HEIGHT="31">
            <String ID="p1_b1_l2_w1" HPOS="29" VPOS="74" WIDTH="91" HEIGHT="21" WC="0.97" CONTENT="rabbits," />
            <SP />
            <String ID="p1_b1_l2_w2" HPOS="130" VPOS="77" WIDTH="37" HEIGHT="16" WC="0.97" CONTENT="cut" />
            <SP />
            <String ID="p1_b1_l2_w3" HPOS="176" VPOS="73" WIDTH="38" HEIGHT="21" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l2_w4" HPOS="223" VPOS="76" WIDTH="60" HEIGHT="17" WC="0.97" CONTENT="meat" />
            <SP />
            <String ID="p1_b1_l2_w5" HPOS="293" VPOS="73" WIDTH="54" HEIGHT="20" WC="0.96" CONTENT="from" />
            <SP />
            <String ID="p1_b1_l2_w6" HPOS="357" VPOS="73" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l2_w7" HPOS="405" VPOS="66" WIDTH="68" HEIGHT="27" WC="0.93" CONTENT="hones" />
            <SP />
            <String ID="p1_b1_l2_w8" HPOS="482" VPOS="79" WIDTH="23" HEIGHT="13" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l2_w9" HPOS="515" VPOS="75" WIDTH="51" HEIGHT="17" WC="0.97" CONTENT="neat" />
            <SP />
            <String ID="p1_b1_l2_w10" HPOS="577" VPOS="75" WIDTH="78" HEIGHT="22" WC="0.91" CONTENT="pieces," />
            <SP />
            <String ID="p1_b1_l2_w11" HPOS="665" VPOS="72" WIDTH="44" HEIGHT="20" WC="0.97" CONTENT="and" />
          </TextLine>
          <TextLine ID="p1_b1_l3" HPOS="29" VPOS="106" WIDTH="632" HEIGHT="26">
            <String ID="p1_b1_l3_w1" HPOS="29" VPOS="108" WIDTH="33" HEIGHT="24" WC="0.75" CONTENT="lay" />
            <SP />
            <String ID="p1_b1_l3_w2" HPOS="73" VPOS="111" WIDTH="15" HEIGHT="16" WC="0.96" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l3_w3" HPOS="99" VPOS="108" WIDTH="31" HEIGHT="19" WC="0.95" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l3_w4" HPOS="139" VPOS="114" WIDTH="28" HEIGHT="13" WC="0.95" CONTENT="an" />
            <SP />
            <String ID="p1_b1_l3_w5" HPOS="177" VPOS="107" WIDTH="57" HEIGHT="20" WC="0.97" CONTENT="hour" />
            <SP />
            <String ID="p1_b1_l3_w6" HPOS="243" VPOS="109" WIDTH="22" HEIGHT="18" WC="0.96" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l3_w7" HPOS="274" VPOS="107" WIDTH="47" HEIGHT="20" WC="0.96" CONTENT="cold" />
            <SP />
            <String ID="p1_b1_l3_w8" HPOS="331" VPOS="109" WIDTH="69" HEIGHT="18" WC="0.97" CONTENT="water" />
            <SP />
            <String ID="p1_b1_l3_w9" HPOS="409" VPOS="106" WIDTH="52" HEIGHT="20" WC="0.96" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l3_w10" HPOS="472" VPOS="113" WIDTH="11" HEIGHT="13" WC="0.97" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l3_w11" HPOS="495" VPOS="106" WIDTH="56" HEIGHT="20" WC="0.97" CONTENT="little" />
            <SP />
            <String ID="p1_b1_l3_w12" HPOS="561" VPOS="106" WIDTH="49" HEIGHT="19" WC="0.91" CONTENT="salt." />
            <SP />
            <String ID="p1_b1_l3_w13" HPOS="622" VPOS="106" WIDTH="39" HEIGHT="19" WC="0.97" CONTENT="Put" />
          </TextLine>
          <TextLine ID="p1_b1_l4" HPOS="29" VPOS="140" WIDTH="702" HEIGHT="25">
            <String ID="p1_b1_l4_w1" HPOS="29" VPOS="141" WIDTH="36" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l4_w2" HPOS="76" VPOS="141" WIDTH="67" HEIGHT="20" WC="0.96" CONTENT="bones" />
            <SP />
            <String ID="p1_b1_l4_w3" HPOS="154" VPOS="143" WIDTH="46" HEIGHT="18" WC="0.96" CONTENT="into" />
            <SP />
            <String ID="p1_b1_l4_w4" HPOS="209" VPOS="148" WIDTH="13" HEIGHT="12" WC="0.95" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l4_w5" HPOS="231" VPOS="147" WIDTH="111" HEIGHT="18" WC="0.95" CONTENT="saucepan" />
            <SP />
            <String ID="p1_b1_l4_w6" HPOS="354" VPOS="141" WIDTH="52" HEIGHT="19" WC="0.97" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l4_w7" HPOS="416" VPOS="146" WIDTH="29" HEIGHT="14" WC="0.96" CONTENT="an" />
            <SP />
            <String ID="p1_b1_l4_w8" HPOS="454" VPOS="146" WIDTH="73" HEIGHT="15" WC="0.96" CONTENT="onion," />
            <SP />
            <String ID="p1_b1_l4_w9" HPOS="536" VPOS="146" WIDTH="13" HEIGHT="14" WC="0.95" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l4_w10" HPOS="559" VPOS="140" WIDTH="65" HEIGHT="19" WC="0.95" CONTENT="blade" />
            <SP />
            <String ID="p1_b1_l4_w11" HPOS="632" VPOS="141" WIDTH="19" HEIGHT="18" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l4_w12" HPOS="663" VPOS="146" WIDTH="68" HEIGHT="15" WC="0.97" CONTENT="mace," />
          </TextLine>
          <TextLine ID="p1_b1_l5" HPOS="29" VPOS="174" WIDTH="661" HEIGHT="25">
            <String ID="p1_b1_l5_w1" HPOS="29" VPOS="176" WIDTH="76" HEIGHT="18" WC="0.96" CONTENT="twelve" />
            <SP />
            <String ID="p1_b1_l5_w2" HPOS="114" VPOS="181" WIDTH="156" HEIGHT="18" WC="0.96" CONTENT="peppercorns," />
            <SP />
            <String ID="p1_b1_l5_w3" HPOS="279" VPOS="174" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l5_w4" HPOS="333" VPOS="181" WIDTH="12" HEIGHT="12" WC="0.93" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l5_w5" HPOS="354" VPOS="174" WIDTH="61" HEIGHT="21" WC="0.60" CONTENT="calfs" />
            <SP />
            <String ID="p1_b1_l5_w6" HPOS="424" VPOS="174" WIDTH="43" HEIGHT="19" WC="0.97" CONTENT="foot" />
            <SP />
            <String ID="p1_b1_l5_w7" HPOS="475" VPOS="174" WIDTH="54" HEIGHT="24" WC="0.97" CONTENT="split" />
            <SP />
            <String ID="p1_b1_l5_w8" HPOS="538" VPOS="180" WIDTH="22" HEIGHT="13" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l5_w9" HPOS="571" VPOS="176" WIDTH="48" HEIGHT="18" WC="0.80" CONTENT="two;" />
            <SP />
            <String ID="p1_b1_l5_w10" HPOS="628" VPOS="179" WIDTH="62" HEIGHT="14" WC="0.97" CONTENT="cover" />
          </TextLine>
          <TextLine ID="p1_b1_l6" HPOS="29" VPOS="207" WIDTH="700" HEIGHT="25">
            <String ID="p1_b1_l6_w1" HPOS="29" VPOS="209" WIDTH="60" HEIGHT="19" WC="0.97" CONTENT="them" />
            <SP />
            <String ID="p1_b1_l6_w2" HPOS="100" VPOS="209" WIDTH="52" HEIGHT="19" WC="0.97" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l6_w3" HPOS="162" VPOS="208" WIDTH="63" HEIGHT="19" WC="0.96" CONTENT="three" />
            <SP />
            <String ID="p1_b1_l6_w4" HPOS="235" VPOS="210" WIDTH="60" HEIGHT="22" WC="0.97" CONTENT="pints" />
            <SP />
            <String ID="p1_b1_l6_w5" HPOS="304" VPOS="208" WIDTH="24" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l6_w6" HPOS="334" VPOS="212" WIDTH="74" HEIGHT="17" WC="0.96" CONTENT="water," />
            <SP />
            <String ID="p1_b1_l6_w7" HPOS="418" VPOS="207" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l6_w8" HPOS="471" VPOS="207" WIDTH="30" HEIGHT="25" WC="0.91" CONTENT="let" />
            <SP />
            <String ID="p1_b1_l6_w9" HPOS="510" VPOS="207" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l6_w10" HPOS="557" VPOS="207" WIDTH="70" HEIGHT="20" WC="0.97" CONTENT="whole" />
            <SP />
            <String ID="p1_b1_l6_w11" HPOS="638" VPOS="209" WIDTH="91" HEIGHT="18" WC="0.96" CONTENT="simmer" />
          </TextLine>
          <TextLine ID="p1_b1_l7" HPOS="29" VPOS="241" WIDTH="654" HEIGHT="26">
            <String ID="p1_b1_l7_w1" HPOS="29" VPOS="242" WIDTH="26" HEIGHT="25" WC="0.96" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l7_w2" HPOS="64" VPOS="242" WIDTH="39" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l7_w3" HPOS="112" VPOS="242" WIDTH="47" HEIGHT="20" WC="0.97" CONTENT="side" />
            <SP />
            <String ID="p1_b1_l7_w4" HPOS="167" VPOS="242" WIDTH="24" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l7_w5" HPOS="198" VPOS="241" WIDTH="37" HEIGHT="21" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l7_w6" HPOS="245" VPOS="241" WIDTH="39" HEIGHT="20" WC="0.97" CONTENT="fire" />
            <SP />
            <String ID="p1_b1_l7_w7" HPOS="294" VPOS="241" WIDTH="57" HEIGHT="20" WC="0.86" CONTENT="until" />
            <SP />
            <String ID="p1_b1_l7_w8" HPOS="361" VPOS="244" WIDTH="16" HEIGHT="17" WC="0.85" CONTENT="1t" />
            <SP />
            <String ID="p1_b1_l7_w9" HPOS="388" VPOS="243" WIDTH="18" HEIGHT="18" WC="0.97" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l7_w10" HPOS="416" VPOS="241" WIDTH="93" HEIGHT="19" WC="0.96" CONTENT="reduced" />
            <SP />
            <String ID="p1_b1_l7_w11" HPOS="520" VPOS="243" WIDTH="22" HEIGHT="17" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l7_w12" HPOS="551" VPOS="247" WIDTH="47" HEIGHT="13" WC="0.95" CONTENT="one." />
            <SP />
            <String ID="p1_b1_l7_w13" HPOS="608" VPOS="242" WIDTH="75" HEIGHT="18" WC="0.95" CONTENT="Strain" />
          </TextLine>
          <TextLine ID="p1_b1_l8" HPOS="29" VPOS="274" WIDTH="647" HEIGHT="26">
            <String ID="p1_b1_l8_w1" HPOS="29" VPOS="276" WIDTH="45" HEIGHT="19" WC="0.97" CONTENT="this" />
            <SP />
            <String ID="p1_b1_l8_w2" HPOS="84" VPOS="276" WIDTH="75" HEIGHT="24" WC="0.97" CONTENT="liquor," />
            <SP />
            <String ID="p1_b1_l8_w3" HPOS="169" VPOS="275" WIDTH="44" HEIGHT="20" WC="0.93" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l8_w4" HPOS="223" VPOS="278" WIDTH="33" HEIGHT="16" WC="0.91" CONTENT="sct" />
            <SP />
            <String ID="p1_b1_l8_w5" HPOS="265" VPOS="278" WIDTH="16" HEIGHT="17" WC="0.86" CONTENT="1t" />
            <SP />
            <String ID="p1_b1_l8_w6" HPOS="291" VPOS="281" WIDTH="60" HEIGHT="18" WC="0.96" CONTENT="away" />
            <SP />
            <String ID="p1_b1_l8_w7" HPOS="362" VPOS="281" WIDTH="20" HEIGHT="14" WC="0.75" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l8_w8" HPOS="393" VPOS="274" WIDTH="38" HEIGHT="21" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l8_w9" HPOS="440" VPOS="274" WIDTH="77" HEIGHT="20" WC="0.95" CONTENT="larder." />
            <SP />
            <String ID="p1_b1_l8_w10" HPOS="529" VPOS="274" WIDTH="42" HEIGHT="20" WC="0.46" CONTENT="[fit" />
            <SP />
            <String ID="p1_b1_l8_w11" HPOS="581" VPOS="274" WIDTH="27" HEIGHT="19" WC="0.97" CONTENT="be" />
            <SP />
            <String ID="p1_b1_l8_w12" HPOS="617" VPOS="276" WIDTH="38" HEIGHT="18" WC="0.81" CONTENT="not" />
            <SP />
            <String ID="p1_b1_l8_w13" HPOS="664" VPOS="281" WIDTH="12" HEIGHT="12" WC="0.81" CONTENT="a" />
          </TextLine>
          <TextLine ID="p1_b1_l9" HPOS="29" VPOS="308" WIDTH="682" HEIGHT="26">
            <String ID="p1_b1_l9_w1" HPOS="29" VPOS="309" WIDTH="49" HEIGHT="20" WC="0.97" CONTENT="firm" />
            <SP />
            <String ID="p1_b1_l9_w2" HPOS="85" VPOS="309" WIDTH="53" HEIGHT="25" WC="0.96" CONTENT="jelly" />
            <SP />
            <String ID="p1_b1_l9_w3" HPOS="147" VPOS="309" WIDTH="26" HEIGHT="25" WC="0.97" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l9_w4" HPOS="183" VPOS="309" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l9_w5" HPOS="231" VPOS="314" WIDTH="109" HEIGHT="19" WC="0.97" CONTENT="morning," />
            <SP />
            <String ID="p1_b1_l9_w6" HPOS="349" VPOS="310" WIDTH="17" HEIGHT="18" WC="0.96" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l9_w7" HPOS="376" VPOS="311" WIDTH="59" HEIGHT="17" WC="0.96" CONTENT="must" />
            <SP />
            <String ID="p1_b1_l9_w8" HPOS="445" VPOS="309" WIDTH="26" HEIGHT="18" WC="0.96" CONTENT="be" />
            <SP />
            <String ID="p1_b1_l9_w9" HPOS="480" VPOS="308" WIDTH="72" HEIGHT="19" WC="0.95" CONTENT="boiled" />
            <SP />
            <String ID="p1_b1_l9_w10" HPOS="562" VPOS="308" WIDTH="62" HEIGHT="19" WC="0.93" CONTENT="down" />
            <SP />
            <String ID="p1_b1_l9_w11" HPOS="634" VPOS="313" WIDTH="77" HEIGHT="19" WC="0.89" CONTENT="again-" />
          </TextLine>
          <TextLine ID="p1_b1_l10" HPOS="29" VPOS="341" WIDTH="648" HEIGHT="24">
            <String ID="p1_b1_l10_w1" HPOS="29" VPOS="343" WIDTH="41" HEIGHT="19" WC="0.97" CONTENT="For" />
            <SP />
            <String ID="p1_b1_l10_w2" HPOS="78" VPOS="342" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l10_w3" HPOS="125" VPOS="346" WIDTH="68" HEIGHT="18" WC="0.96" CONTENT="crust," />
            <SP />
            <String ID="p1_b1_l10_w4" HPOS="204" VPOS="342" WIDTH="52" HEIGHT="20" WC="0.93" CONTENT="melt" />
            <SP />
            <String ID="p1_b1_l10_w5" HPOS="266" VPOS="348" WIDTH="32" HEIGHT="14" WC="0.96" CONTENT="six" />
            <SP />
            <String ID="p1_b1_l10_w6" HPOS="307" VPOS="348" WIDTH="82" HEIGHT="14" WC="0.97" CONTENT="ounces" />
            <SP />
            <String ID="p1_b1_l10_w7" HPOS="399" VPOS="341" WIDTH="22" HEIGHT="21" WC="0.95" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l10_w8" HPOS="429" VPOS="342" WIDTH="47" HEIGHT="19" WC="0.94" CONTENT="lard" />
            <SP />
            <String ID="p1_b1_l10_w9" HPOS="487" VPOS="344" WIDTH="21" HEIGHT="17" WC="0.94" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l10_w10" HPOS="518" VPOS="341" WIDTH="49" HEIGHT="20" WC="0.73" CONTENT="half" />
            <SP />
            <String ID="p1_b1_l10_w11" HPOS="574" VPOS="348" WIDTH="12" HEIGHT="13" WC="0.73" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l10_w12" HPOS="597" VPOS="344" WIDTH="47" HEIGHT="21" WC="0.93" CONTENT="pint" />
            <SP />
            <String ID="p1_b1_l10_w13" HPOS="653" VPOS="341" WIDTH="24" HEIGHT="19" WC="0.97" CONTENT="of" />
          </TextLine>
          <TextLine ID="p1_b1_l11" HPOS="29" VPOS="370" WIDTH="703" HEIGHT="35">
            <String ID="p1_b1_l11_w1" HPOS="29" VPOS="379" WIDTH="73" HEIGHT="19" WC="0.97" CONTENT="water," />
            <SP />
            <String ID="p1_b1_l11_w2" HPOS="112" VPOS="376" WIDTH="45" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l11_w3" HPOS="167" VPOS="382" WIDTH="54" HEIGHT="19" WC="0.97" CONTENT="pour" />
            <SP />
            <String ID="p1_b1_l11_w4" HPOS="230" VPOS="378" WIDTH="24" HEIGHT="18" WC="0.96" CONTENT="it," />
            <SP />
            <String ID="p1_b1_l11_w5" HPOS="263" VPOS="379" WIDTH="61" HEIGHT="21" WC="0.97" CONTENT="quite" />
            <SP />
            <String ID="p1_b1_l11_w6" HPOS="335" VPOS="376" WIDTH="88" HEIGHT="23" WC="0.95" CONTENT="boiling," />
            <SP />
            <String ID="p1_b1_l11_w7" HPOS="433" VPOS="381" WIDTH="58" HEIGHT="19" WC="0.97" CONTENT="upon" />
            <SP />
            <String ID="p1_b1_l11_w8" HPOS="501" VPOS="382" WIDTH="12" HEIGHT="13" WC="0.97" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l11_w9" HPOS="524" VPOS="375" WIDTH="73" HEIGHT="24" WC="0.96" CONTENT="pound" />
            <SP />
            <String ID="p1_b1_l11_w10" HPOS="607" VPOS="375" WIDTH="44" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l11_w11" HPOS="654" VPOS="370" WIDTH="13" HEIGHT="35" WC="0.96" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l11_w12" HPOS="684" VPOS="374" WIDTH="48" HEIGHT="20" WC="0.96" CONTENT="half" />
          </TextLine>
          <TextLine ID="p1_b1_l12" HPOS="28" VPOS="401" WIDTH="691" HEIGHT="33">
            <String ID="p1_b1_l12_w1" HPOS="28" VPOS="410" WIDTH="25" HEIGHT="20" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l12_w2" HPOS="59" VPOS="410" WIDTH="60" HEIGHT="20" WC="0.96" CONTENT="flour." />
            <SP />
            <String ID="p1_b1_l12_w3" HPOS="129" VPOS="410" WIDTH="46" HEIGHT="19" WC="0.95" CONTENT="Stir" />
            <SP />
            <String ID="p1_b1_l12_w4" HPOS="184" VPOS="410" WIDTH="53" HEIGHT="19" WC="0.95" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l12_w5" HPOS="246" VPOS="416" WIDTH="13" HEIGHT="13" WC="0.97" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l12_w6" HPOS="269" VPOS="409" WIDTH="60" HEIGHT="20" WC="0.96" CONTENT="knife" />
            <SP />
            <String ID="p1_b1_l12_w7" HPOS="338" VPOS="409" WIDTH="57" HEIGHT="20" WC="0.91" CONTENT="until" />
            <SP />
            <String ID="p1_b1_l12_w8" HPOS="404" VPOS="415" WIDTH="42" HEIGHT="19" WC="0.97" CONTENT="you" />
            <SP />
            <String ID="p1_b1_l12_w9" HPOS="455" VPOS="416" WIDTH="41" HEIGHT="12" WC="0.96" CONTENT="can" />
            <SP />
            <String ID="p1_b1_l12_w10" HPOS="508" VPOS="409" WIDTH="49" HEIGHT="19" WC="0.84" CONTENT="bear" />
            <SP />
            <String ID="p1_b1_l12_w11" HPOS="570" VPOS="415" WIDTH="52" HEIGHT="19" WC="0.84" CONTENT="your" />
            <SP />
            <String ID="p1_b1_l12_w12" HPOS="631" VPOS="409" WIDTH="59" HEIGHT="19" WC="0.96" CONTENT="hand" />
            <SP />
            <String ID="p1_b1_l12_w13" HPOS="716" VPOS="401" WIDTH="3" HEIGHT="3" WC="0.01" CONTENT="," />
          </TextLine>
          <TextLine ID="p1_b1_l13" HPOS="30" VPOS="441" WIDTH="667" HEIGHT="26">
            <String ID="p1_b1_l13_w1" HPOS="30" VPOS="450" WIDTH="21" HEIGHT="13" WC="0.95" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l13_w2" HPOS="62" VPOS="446" WIDTH="23" HEIGHT="19" WC="0.96" CONTENT="it," />
            <SP />
            <String ID="p1_b1_l13_w3" HPOS="95" VPOS="444" WIDTH="43" HEIGHT="19" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l13_w4" HPOS="148" VPOS="444" WIDTH="54" HEIGHT="19" WC="0.95" CONTENT="then" />
            <SP />
            <String ID="p1_b1_l13_w5" HPOS="212" VPOS="443" WIDTH="72" HEIGHT="20" WC="0.96" CONTENT="knead" />
            <SP />
            <String ID="p1_b1_l13_w6" HPOS="295" VPOS="445" WIDTH="15" HEIGHT="17" WC="0.97" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l13_w7" HPOS="321" VPOS="441" WIDTH="135" HEIGHT="26" WC="0.96" CONTENT="thoroughly," />
            <SP />
            <String ID="p1_b1_l13_w8" HPOS="467" VPOS="442" WIDTH="95" HEIGHT="20" WC="0.96" CONTENT="Reserve" />
            <SP />
            <String ID="p1_b1_l13_w9" HPOS="572" VPOS="448" WIDTH="41" HEIGHT="13" WC="0.97" CONTENT="one" />
            <SP />
            <String ID="p1_b1_l13_w10" HPOS="623" VPOS="442" WIDTH="74" HEIGHT="20" WC="0.96" CONTENT="fourth" />
          </TextLine>
          <TextLine ID="p1_b1_l14" HPOS="30" VPOS="474" WIDTH="714" HEIGHT="28">
            <String ID="p1_b1_l14_w1" HPOS="30" VPOS="481" WIDTH="50" HEIGHT="21" WC="0.97" CONTENT="part" />
            <SP />
            <String ID="p1_b1_l14_w2" HPOS="90" VPOS="477" WIDTH="32" HEIGHT="20" WC="0.97" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l14_w3" HPOS="130" VPOS="477" WIDTH="38" HEIGHT="22" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l14_w4" HPOS="179" VPOS="477" WIDTH="35" HEIGHT="19" WC="0.94" CONTENT="lid." />
            <SP />
            <String ID="p1_b1_l14_w5" HPOS="225" VPOS="476" WIDTH="94" HEIGHT="25" WC="0.94" CONTENT="keeping" />
            <SP />
            <String ID="p1_b1_l14_w6" HPOS="328" VPOS="479" WIDTH="16" HEIGHT="17" WC="0.97" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l14_w7" HPOS="354" VPOS="483" WIDTH="68" HEIGHT="13" WC="0.97" CONTENT="warm" />
            <SP />
            <String ID="p1_b1_l14_w8" HPOS="432" VPOS="476" WIDTH="72" HEIGHT="19" WC="0.93" CONTENT="under" />
            <SP />
            <String ID="p1_b1_l14_w9" HPOS="513" VPOS="483" WIDTH="11" HEIGHT="12" WC="0.91" CONTENT="«" />
            <SP />
            <String ID="p1_b1_l14_w10" HPOS="535" VPOS="474" WIDTH="71" HEIGHT="23" WC="0.51" CONTENT="basin," />
            <SP />
            <String ID="p1_b1_l14_w11" HPOS="616" VPOS="475" WIDTH="43" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l14_w12" HPOS="670" VPOS="475" WIDTH="74" HEIGHT="20" WC="0.97" CONTENT="mould" />
          </TextLine>
          <TextLine ID="p1_b1_l15" HPOS="29" VPOS="509" WIDTH="631" HEIGHT="25">
            <String ID="p1_b1_l15_w1" HPOS="29" VPOS="511" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l15_w2" HPOS="76" VPOS="511" WIDTH="128" HEIGHT="19" WC="0.96" CONTENT="remainder" />
            <SP />
            <String ID="p1_b1_l15_w3" HPOS="214" VPOS="510" WIDTH="69" HEIGHT="20" WC="0.92" CONTENT="round" />
            <SP />
            <String ID="p1_b1_l15_w4" HPOS="292" VPOS="516" WIDTH="12" HEIGHT="14" WC="0.93" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l15_w5" HPOS="315" VPOS="510" WIDTH="60" HEIGHT="24" WC="0.92" CONTENT="lurge" />
            <SP />
            <String ID="p1_b1_l15_w6" HPOS="382" VPOS="516" WIDTH="40" HEIGHT="18" WC="0.96" CONTENT="jar," />
            <SP />
            <String ID="p1_b1_l15_w7" HPOS="432" VPOS="510" WIDTH="47" HEIGHT="19" WC="0.95" CONTENT="well" />
            <SP />
            <String ID="p1_b1_l15_w8" HPOS="489" VPOS="509" WIDTH="91" HEIGHT="20" WC="0.75" CONTENT="floured." />
            <SP />
            <String ID="p1_b1_l15_w9" HPOS="590" VPOS="511" WIDTH="22" HEIGHT="18" WC="0.97" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l15_w10" HPOS="622" VPOS="509" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l16" HPOS="30" VPOS="543" WIDTH="700" HEIGHT="25">
            <String ID="p1_b1_l16_w1" HPOS="30" VPOS="544" WIDTH="76" HEIGHT="24" WC="0.97" CONTENT="height" />
            <SP />
            <String ID="p1_b1_l16_w2" HPOS="115" VPOS="544" WIDTH="23" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l16_w3" HPOS="145" VPOS="544" WIDTH="41" HEIGHT="20" WC="0.96" CONTENT="five" />
            <SP />
            <String ID="p1_b1_l16_w4" HPOS="196" VPOS="544" WIDTH="81" HEIGHT="20" WC="0.97" CONTENT="inches." />
            <SP />
            <String ID="p1_b1_l16_w5" HPOS="289" VPOS="544" WIDTH="123" HEIGHT="23" WC="0.96" CONTENT="Beginners" />
            <SP />
            <String ID="p1_b1_l16_w6" HPOS="420" VPOS="543" WIDTH="123" HEIGHT="25" WC="0.96" CONTENT="commonly" />
            <SP />
            <String ID="p1_b1_l16_w7" HPOS="553" VPOS="543" WIDTH="36" HEIGHT="20" WC="0.97" CONTENT="fail" />
            <SP />
            <String ID="p1_b1_l16_w8" HPOS="601" VPOS="543" WIDTH="53" HEIGHT="19" WC="0.96" CONTENT="from" />
            <SP />
            <String ID="p1_b1_l16_w9" HPOS="665" VPOS="543" WIDTH="65" HEIGHT="24" WC="0.96" CONTENT="being" />
          </TextLine>
          <TextLine ID="p1_b1_l17" HPOS="30" VPOS="577" WIDTH="598" HEIGHT="25">
            <String ID="p1_b1_l17_w1" HPOS="30" VPOS="580" WIDTH="22" HEIGHT="17" WC="0.97" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l17_w2" HPOS="62" VPOS="581" WIDTH="35" HEIGHT="16" WC="0.97" CONTENT="too" />
            <SP />
            <String ID="p1_b1_l17_w3" HPOS="105" VPOS="580" WIDTH="64" HEIGHT="22" WC="0.97" CONTENT="great" />
            <SP />
            <String ID="p1_b1_l17_w4" HPOS="179" VPOS="584" WIDTH="12" HEIGHT="13" WC="0.95" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l17_w5" HPOS="202" VPOS="577" WIDTH="73" HEIGHT="25" WC="0.96" CONTENT="hurry," />
            <SP />
            <String ID="p1_b1_l17_w6" HPOS="285" VPOS="577" WIDTH="32" HEIGHT="20" WC="0.97" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l17_w7" HPOS="326" VPOS="578" WIDTH="18" HEIGHT="19" WC="0.97" CONTENT="if" />
            <SP />
            <String ID="p1_b1_l17_w8" HPOS="351" VPOS="577" WIDTH="38" HEIGHT="20" WC="0.93" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l17_w9" HPOS="398" VPOS="579" WIDTH="63" HEIGHT="22" WC="0.90" CONTENT="puste" />
            <SP />
            <String ID="p1_b1_l17_w10" HPOS="472" VPOS="584" WIDTH="17" HEIGHT="13" WC="0.97" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l17_w11" HPOS="499" VPOS="579" WIDTH="36" HEIGHT="17" WC="0.88" CONTENT="too" />
            <SP />
            <String ID="p1_b1_l17_w12" HPOS="544" VPOS="577" WIDTH="36" HEIGHT="19" WC="0.96" CONTENT="hot" />
            <SP />
            <String ID="p1_b1_l17_w13" HPOS="590" VPOS="577" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l18" HPOS="30" VPOS="610" WIDTH="658" HEIGHT="25">
            <String ID="p1_b1_l18_w1" HPOS="30" VPOS="612" WIDTH="62" HEIGHT="19" WC="0.95" CONTENT="walls" />
            <SP />
            <String ID="p1_b1_l18_w2" HPOS="101" VPOS="612" WIDTH="43" HEIGHT="19" WC="0.96" CONTENT="will" />
            <SP />
            <String ID="p1_b1_l18_w3" HPOS="155" VPOS="612" WIDTH="56" HEIGHT="20" WC="0.96" CONTENT="sink," />
            <SP />
            <String ID="p1_b1_l18_w4" HPOS="223" VPOS="611" WIDTH="42" HEIGHT="19" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l18_w5" HPOS="276" VPOS="612" WIDTH="18" HEIGHT="18" WC="0.82" CONTENT="if" />
            <SP />
            <String ID="p1_b1_l18_w6" HPOS="303" VPOS="614" WIDTH="32" HEIGHT="16" WC="0.82" CONTENT="too" />
            <SP />
            <String ID="p1_b1_l18_w7" HPOS="344" VPOS="611" WIDTH="47" HEIGHT="23" WC="0.96" CONTENT="cold" />
            <SP />
            <String ID="p1_b1_l18_w8" HPOS="401" VPOS="610" WIDTH="51" HEIGHT="25" WC="0.96" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l18_w9" HPOS="462" VPOS="610" WIDTH="42" HEIGHT="20" WC="0.95" CONTENT="will" />
            <SP />
            <String ID="p1_b1_l18_w10" HPOS="515" VPOS="610" WIDTH="70" HEIGHT="20" WC="0.96" CONTENT="crack." />
            <SP />
            <String ID="p1_b1_l18_w11" HPOS="596" VPOS="610" WIDTH="45" HEIGHT="25" WC="0.96" CONTENT="Dry" />
            <SP />
            <String ID="p1_b1_l18_w12" HPOS="650" VPOS="610" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l19" HPOS="30" VPOS="644" WIDTH="599" HEIGHT="25">
            <String ID="p1_b1_l19_w1" HPOS="30" VPOS="648" WIDTH="60" HEIGHT="17" WC="0.97" CONTENT="meat" />
            <SP />
            <String ID="p1_b1_l19_w2" HPOS="99" VPOS="647" WIDTH="22" HEIGHT="18" WC="0.91" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l19_w3" HPOS="132" VPOS="651" WIDTH="12" HEIGHT="13" WC="0.91" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l19_w4" HPOS="153" VPOS="645" WIDTH="65" HEIGHT="22" WC="0.95" CONTENT="cloth," />
            <SP />
            <String ID="p1_b1_l19_w5" HPOS="228" VPOS="644" WIDTH="44" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l19_w6" HPOS="282" VPOS="644" WIDTH="54" HEIGHT="25" WC="0.97" CONTENT="pack" />
            <SP />
            <String ID="p1_b1_l19_w7" HPOS="347" VPOS="647" WIDTH="16" HEIGHT="16" WC="0.97" CONTENT="it" />
            <SP />
            <String ID="p1_b1_l19_w8" HPOS="371" VPOS="644" WIDTH="80" HEIGHT="25" WC="0.96" CONTENT="closely" />
            <SP />
            <String ID="p1_b1_l19_w9" HPOS="461" VPOS="650" WIDTH="21" HEIGHT="14" WC="0.96" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l19_w10" HPOS="492" VPOS="644" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l19_w11" HPOS="538" VPOS="650" WIDTH="59" HEIGHT="16" WC="0.96" CONTENT="case," />
            <SP />
            <String ID="p1_b1_l19_w12" HPOS="607" VPOS="649" WIDTH="22" HEIGHT="14" WC="0.96" CONTENT="in" />
          </TextLine>
        </TextBlock>
        <TextBlock ID="p1_b2" HPOS="12" VPOS="677" WIDTH="732" HEIGHT="160">
          <TextLine ID="p1_b2_l1" HPOS="12" VPOS="677" WIDTH="724" HEIGHT="26">
            <String ID="p1_b2_l1_w1" HPOS="12" VPOS="695" WIDTH="4" HEIGHT="4" WC="0.90" CONTENT="." />
            <SP />
            <String ID="p1_b2_l1_w2" HPOS="29" VPOS="679" WIDTH="113" HEIGHT="19" WC="0.96" CONTENT="alternate" />
            <SP />
            <String ID="p1_b2_l1_w3" HPOS="152" VPOS="679" WIDTH="70" HEIGHT="24" WC="0.72" CONTENT="layers" />
            <SP />
            <String ID="p1_b2_l1_w4" HPOS="232" VPOS="678" WIDTH="53" HEIGHT="20" WC="0.96" CONTENT="with" />
            <SP />
            <String ID="p1_b2_l1_w5" HPOS="294" VPOS="678" WIDTH="64" HEIGHT="20" WC="0.97" CONTENT="three" />
            <SP />
            <String ID="p1_b2_l1_w6" HPOS="367" VPOS="680" WIDTH="104" HEIGHT="22" WC="0.97" CONTENT="quarters" />
            <SP />
            <String ID="p1_b2_l1_w7" HPOS="480" VPOS="678" WIDTH="23" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b2_l1_w8" HPOS="510" VPOS="684" WIDTH="13" HEIGHT="13" WC="0.97" CONTENT="a" />
            <SP />
            <String ID="p1_b2_l1_w9" HPOS="532" VPOS="677" WIDTH="74" HEIGHT="25" WC="0.97" CONTENT="pound" />
            <SP />
            <String ID="p1_b2_l1_w10" HPOS="615" VPOS="677" WIDTH="24" HEIGHT="20" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b2_l1_w11" HPOS="646" VPOS="677" WIDTH="90" HEIGHT="25" WC="0.25" CONTENT="streaky" />
          </TextLine>
          <TextLine ID="p1_b2_l2" HPOS="30" VPOS="710" WIDTH="714" HEIGHT="26">
            <String ID="p1_b2_l2_w1" HPOS="30" VPOS="710" WIDTH="75" HEIGHT="23" WC="0.94" CONTENT="bacon," />
            <SP />
            <String ID="p1_b2_l2_w2" HPOS="115" VPOS="712" WIDTH="120" HEIGHT="24" WC="0.95" CONTENT="seasoning" />
            <SP />
            <String ID="p1_b2_l2_w3" HPOS="244" VPOS="718" WIDTH="25" HEIGHT="13" WC="0.96" CONTENT="as" />
            <SP />
            <String ID="p1_b2_l2_w4" HPOS="277" VPOS="718" WIDTH="42" HEIGHT="18" WC="0.97" CONTENT="you" />
            <SP />
            <String ID="p1_b2_l2_w5" HPOS="330" VPOS="712" WIDTH="91" HEIGHT="24" WC="0.96" CONTENT="proceed" />
            <SP />
            <String ID="p1_b2_l2_w6" HPOS="431" VPOS="711" WIDTH="53" HEIGHT="20" WC="0.97" CONTENT="with" />
            <SP />
            <String ID="p1_b2_l2_w7" HPOS="495" VPOS="717" WIDTH="85" HEIGHT="18" WC="0.76" CONTENT="pepper." />
            <SP />
            <String ID="p1_b2_l2_w8" HPOS="591" VPOS="714" WIDTH="99" HEIGHT="20" WC="0.96" CONTENT="nutmeg," />
            <SP />
            <String ID="p1_b2_l2_w9" HPOS="700" VPOS="710" WIDTH="44" HEIGHT="20" WC="0.96" CONTENT="and" />
          </TextLine>
          <TextLine ID="p1_b2_l3" HPOS="29" VPOS="744" WIDTH="612" HEIGHT="26">
            <String ID="p1_b2_l3_w1" HPOS="29" VPOS="746" WIDTH="98" HEIGHT="24" WC="0.97" CONTENT="chopped" />
            <SP />
            <String ID="p1_b2_l3_w2" HPOS="138" VPOS="745" WIDTH="91" HEIGHT="25" WC="0.95" CONTENT="parsley." />
            <SP />
            <String ID="p1_b2_l3_w3" HPOS="240" VPOS="745" WIDTH="41" HEIGHT="20" WC="0.97" CONTENT="Put" />
            <SP />
            <String ID="p1_b2_l3_w4" HPOS="291" VPOS="751" WIDTH="27" HEIGHT="14" WC="0.97" CONTENT="on" />
            <SP />
            <String ID="p1_b2_l3_w5" HPOS="328" VPOS="745" WIDTH="38" HEIGHT="20" WC="0.93" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l3_w6" HPOS="375" VPOS="751" WIDTH="66" HEIGHT="14" WC="0.87" CONTENT="cever," />
            <SP />
            <String ID="p1_b2_l3_w7" HPOS="452" VPOS="745" WIDTH="65" HEIGHT="23" WC="0.97" CONTENT="pinch" />
            <SP />
            <String ID="p1_b2_l3_w8" HPOS="527" VPOS="744" WIDTH="37" HEIGHT="21" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l3_w9" HPOS="573" VPOS="744" WIDTH="68" HEIGHT="24" WC="0.97" CONTENT="edges" />
          </TextLine>
          <TextLine ID="p1_b2_l4" HPOS="30" VPOS="778" WIDTH="655" HEIGHT="25">
            <String ID="p1_b2_l4_w1" HPOS="30" VPOS="779" WIDTH="105" HEIGHT="24" WC="0.96" CONTENT="together," />
            <SP />
            <String ID="p1_b2_l4_w2" HPOS="146" VPOS="779" WIDTH="43" HEIGHT="20" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b2_l4_w3" HPOS="200" VPOS="779" WIDTH="64" HEIGHT="20" WC="0.92" CONTENT="make" />
            <SP />
            <String ID="p1_b2_l4_w4" HPOS="273" VPOS="786" WIDTH="5" HEIGHT="12" WC="0.77" CONTENT="u" />
            <SP />
            <String ID="p1_b2_l4_w5" HPOS="296" VPOS="779" WIDTH="48" HEIGHT="19" WC="0.97" CONTENT="hole" />
            <SP />
            <String ID="p1_b2_l4_w6" HPOS="354" VPOS="780" WIDTH="22" HEIGHT="18" WC="0.96" CONTENT="in" />
            <SP />
            <String ID="p1_b2_l4_w7" HPOS="387" VPOS="779" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b2_l4_w8" HPOS="433" VPOS="780" WIDTH="75" HEIGHT="18" WC="0.94" CONTENT="centre" />
            <SP />
            <String ID="p1_b2_l4_w9" HPOS="526" VPOS="778" WIDTH="73" HEIGHT="20" WC="0.94" CONTENT="Brush" />
            <SP />
            <String ID="p1_b2_l4_w10" HPOS="608" VPOS="780" WIDTH="16" HEIGHT="17" WC="0.94" CONTENT="it" />
            <SP />
            <String ID="p1_b2_l4_w11" HPOS="634" VPOS="784" WIDTH="51" HEIGHT="13" WC="0.97" CONTENT="over" />
          </TextLine>
          <TextLine ID="p1_b2_l5" HPOS="31" VPOS="810" WIDTH="678" HEIGHT="27">
            <String ID="p1_b2_l5_w1" HPOS="31" VPOS="813" WIDTH="52" HEIGHT="20" WC="0.97" CONTENT="with" />
            <SP />
            <String ID="p1_b2_l5_w2" HPOS="94" VPOS="810" WIDTH="79" HEIGHT="23" WC="0.97" CONTENT="beaten" />
            <SP />
            <String ID="p1_b2_l5_w3" HPOS="183" VPOS="819" WIDTH="47" HEIGHT="18" WC="0.94" CONTENT="egg," />
            <SP />
            <String ID="p1_b2_l5_w4" HPOS="240" VPOS="815" WIDTH="30" HEIGHT="17" WC="0.92" CONTENT="tie" />
            <SP />
            <String ID="p1_b2_l5_w5" HPOS="279" VPOS="819" WIDTH="12" HEIGHT="13" WC="0.85" CONTENT="u" />
            <SP />
            <String ID="p1_b2_l5_w6" HPOS="302" VPOS="812" WIDTH="58" HEIGHT="20" WC="0.96" CONTENT="band" />
            <SP />
            <String ID="p1_b2_l5_w7" HPOS="370" VPOS="812" WIDTH="24" HEIGHT="20" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b2_l5_w8" HPOS="400" VPOS="812" WIDTH="103" HEIGHT="19" WC="0.96" CONTENT="buttered" />
            <SP />
            <String ID="p1_b2_l5_w9" HPOS="513" VPOS="818" WIDTH="69" HEIGHT="18" WC="0.96" CONTENT="paper" />
            <SP />
            <String ID="p1_b2_l5_w10" HPOS="591" VPOS="812" WIDTH="70" HEIGHT="19" WC="0.96" CONTENT="round" />
            <SP />
            <String ID="p1_b2_l5_w11" HPOS="671" VPOS="811" WIDTH="38" HEIGHT="20" WC="0.95" CONTENT="the" />
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
