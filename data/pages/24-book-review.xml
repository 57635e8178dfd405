<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>24-book-review.png</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="p1" PHYSICAL_IMG_NR="1" WIDTH="788" HEIGHT="862">
      <PrintSpace ID="p1_space" HPOS="5" VPOS="34" WIDTH="764" HEIGHT="804">
        <TextBlock ID="p1_b1" HPOS="5" VPOS="34" WIDTH="764" HEIGHT="804">
          <TextLine ID="p1_b1_l1" HPOS="27" VPOS="34" WIDTH="742" HEIGHT="36">
            <String ID="p1_b1_l1_w1" HPOS="27" VPOS="40" WIDTH="47" HEIGHT="20" WC="0.96" CONTENT="The" />
            <SP />
            <String ID="p1_b1_l1_w2" HPOS="83" VPOS="40" WIDTH="81" HEIGHT="20" WC="0.96" CONTENT="author" />
            <SP />
            <String ID="p1_b1_l1_w3" HPOS="173" VPOS="41" WIDTH="23" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l1_w4" HPOS="203" VPOS="40" WIDTH="55" HEIGHT="20" WC="0.96" CONTENT="“The" />
            <SP />
            <String ID="p1_b1_l1_w5" HPOS="268" VPOS="40" WIDTH="53" HEIGHT="19" WC="0.96" CONTENT="Heir" />
            <SP />
            <String ID="p1_b1_l1_w6" HPOS="330" VPOS="40" WIDTH="24" HEIGHT="24" WC="0.93" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l1_w7" HPOS="360" VPOS="39" WIDTH="133" HEIGHT="25" WC="0.86" CONTENT="Marrowby”" />
            <SP />
            <String ID="p1_b1_l1_w8" HPOS="504" VPOS="39" WIDTH="89" HEIGHT="27" WC="0.96" CONTENT="has," />
            <SP />
            <String ID="p1_b1_l1_w9" HPOS="566" VPOS="34" WIDTH="24" HEIGHT="36" WC="0.97" CONTENT="we" />
            <SP />
            <String ID="p1_b1_l1_w10" HPOS="602" VPOS="45" WIDTH="38" HEIGHT="14" WC="0.97" CONTENT="are" />
            <SP />
            <String ID="p1_b1_l1_w11" HPOS="650" VPOS="38" WIDTH="119" HEIGHT="21" WC="0.63" CONTENT="informed”" />
          </TextLine>
          <TextLine ID="p1_b1_l2" HPOS="28" VPOS="73" WIDTH="587" HEIGHT="25">
            <String ID="p1_b1_l2_w1" HPOS="28" VPOS="76" WIDTH="22" HEIGHT="18" WC="0.96" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l2_w2" HPOS="60" VPOS="74" WIDTH="39" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l2_w3" HPOS="108" VPOS="74" WIDTH="93" HEIGHT="24" WC="0.06" CONTENT="preface," />
            <SP />
            <String ID="p1_b1_l2_w4" HPOS="211" VPOS="74" WIDTH="55" HEIGHT="19" WC="0.96" CONTENT="been" />
            <SP />
            <String ID="p1_b1_l2_w5" HPOS="276" VPOS="73" WIDTH="125" HEIGHT="25" WC="0.96" CONTENT="persuaded" />
            <SP />
            <String ID="p1_b1_l2_w6" HPOS="411" VPOS="76" WIDTH="22" HEIGHT="16" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l2_w7" HPOS="442" VPOS="73" WIDTH="89" HEIGHT="24" WC="0.96" CONTENT="publish" />
            <SP />
            <String ID="p1_b1_l2_w8" HPOS="541" VPOS="73" WIDTH="27" HEIGHT="24" WC="0.96" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l2_w9" HPOS="577" VPOS="73" WIDTH="38" HEIGHT="19" WC="0.96" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l3" HPOS="28" VPOS="106" WIDTH="694" HEIGHT="21">
            <String ID="p1_b1_l3_w1" HPOS="28" VPOS="111" WIDTH="122" HEIGHT="16" WC="0.89" CONTENT="entreaties" />
            <SP />
            <String ID="p1_b1_l3_w2" HPOS="159" VPOS="108" WIDTH="24" HEIGHT="19" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l3_w3" HPOS="190" VPOS="108" WIDTH="39" HEIGHT="19" WC="0.96" CONTENT="her" />
            <SP />
            <String ID="p1_b1_l3_w4" HPOS="239" VPOS="107" WIDTH="89" HEIGHT="20" WC="0.96" CONTENT="friends." />
            <SP />
            <String ID="p1_b1_l3_w5" HPOS="339" VPOS="107" WIDTH="35" HEIGHT="19" WC="0.97" CONTENT="We" />
            <SP />
            <String ID="p1_b1_l3_w6" HPOS="384" VPOS="107" WIDTH="55" HEIGHT="20" WC="0.97" CONTENT="have" />
            <SP />
            <String ID="p1_b1_l3_w7" HPOS="449" VPOS="110" WIDTH="43" HEIGHT="17" WC="0.97" CONTENT="met" />
            <SP />
            <String ID="p1_b1_l3_w8" HPOS="504" VPOS="106" WIDTH="52" HEIGHT="20" WC="0.96" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l3_w9" HPOS="566" VPOS="106" WIDTH="62" HEIGHT="20" WC="0.96" CONTENT="these" />
            <SP />
            <String ID="p1_b1_l3_w10" HPOS="639" VPOS="106" WIDTH="83" HEIGHT="20" WC="0.97" CONTENT="friends" />
          </TextLine>
          <TextLine ID="p1_b1_l4" HPOS="29" VPOS="140" WIDTH="695" HEIGHT="24">
            <String ID="p1_b1_l4_w1" HPOS="29" VPOS="141" WIDTH="79" HEIGHT="21" WC="0.93" CONTENT="before," />
            <SP />
            <String ID="p1_b1_l4_w2" HPOS="118" VPOS="141" WIDTH="44" HEIGHT="20" WC="0.95" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l4_w3" HPOS="172" VPOS="141" WIDTH="54" HEIGHT="19" WC="0.95" CONTENT="have" />
            <SP />
            <String ID="p1_b1_l4_w4" HPOS="236" VPOS="141" WIDTH="59" HEIGHT="19" WC="0.76" CONTENT="often" />
            <SP />
            <String ID="p1_b1_l4_w5" HPOS="307" VPOS="141" WIDTH="83" HEIGHT="19" WC="0.95" CONTENT="wished" />
            <SP />
            <String ID="p1_b1_l4_w6" HPOS="400" VPOS="141" WIDTH="49" HEIGHT="19" WC="0.96" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l4_w7" HPOS="459" VPOS="140" WIDTH="51" HEIGHT="24" WC="0.97" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l4_w8" HPOS="519" VPOS="140" WIDTH="63" HEIGHT="20" WC="0.96" CONTENT="could" />
            <SP />
            <String ID="p1_b1_l4_w9" HPOS="592" VPOS="140" WIDTH="26" HEIGHT="19" WC="0.96" CONTENT="be" />
            <SP />
            <String ID="p1_b1_l4_w10" HPOS="628" VPOS="140" WIDTH="64" HEIGHT="20" WC="0.96" CONTENT="made" />
            <SP />
            <String ID="p1_b1_l4_w11" HPOS="702" VPOS="142" WIDTH="22" HEIGHT="17" WC="0.96" CONTENT="to" />
          </TextLine>
          <TextLine ID="p1_b1_l5" HPOS="29" VPOS="173" WIDTH="667" HEIGHT="27">
            <String ID="p1_b1_l5_w1" HPOS="29" VPOS="177" WIDTH="78" HEIGHT="18" WC="0.96" CONTENT="review" />
            <SP />
            <String ID="p1_b1_l5_w2" HPOS="117" VPOS="175" WIDTH="37" HEIGHT="19" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l5_w3" HPOS="164" VPOS="175" WIDTH="68" HEIGHT="19" WC="0.97" CONTENT="books" />
            <SP />
            <String ID="p1_b1_l5_w4" HPOS="241" VPOS="174" WIDTH="31" HEIGHT="20" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l5_w5" HPOS="282" VPOS="174" WIDTH="70" HEIGHT="20" WC="0.96" CONTENT="which" />
            <SP />
            <String ID="p1_b1_l5_w6" HPOS="362" VPOS="174" WIDTH="51" HEIGHT="25" WC="0.97" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l5_w7" HPOS="423" VPOS="181" WIDTH="37" HEIGHT="12" WC="0.96" CONTENT="are" />
            <SP />
            <String ID="p1_b1_l5_w8" HPOS="469" VPOS="174" WIDTH="144" HEIGHT="26" WC="0.96" CONTENT="responsible." />
            <SP />
            <String ID="p1_b1_l5_w9" HPOS="625" VPOS="173" WIDTH="24" HEIGHT="20" WC="0.97" CONTENT="In" />
            <SP />
            <String ID="p1_b1_l5_w10" HPOS="659" VPOS="174" WIDTH="37" HEIGHT="19" WC="0.96" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l6" HPOS="29" VPOS="207" WIDTH="661" HEIGHT="26">
            <String ID="p1_b1_l6_w1" HPOS="29" VPOS="211" WIDTH="90" HEIGHT="22" WC="0.97" CONTENT="present" />
            <SP />
            <String ID="p1_b1_l6_w2" HPOS="129" VPOS="211" WIDTH="108" HEIGHT="19" WC="0.91" CONTENT="instance," />
            <SP />
            <String ID="p1_b1_l6_w3" HPOS="248" VPOS="208" WIDTH="102" HEIGHT="20" WC="0.96" CONTENT="however," />
            <SP />
            <String ID="p1_b1_l6_w4" HPOS="359" VPOS="208" WIDTH="52" HEIGHT="24" WC="0.96" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l6_w5" HPOS="421" VPOS="214" WIDTH="37" HEIGHT="13" WC="0.96" CONTENT="are" />
            <SP />
            <String ID="p1_b1_l6_w6" HPOS="468" VPOS="208" WIDTH="43" HEIGHT="19" WC="0.96" CONTENT="less" />
            <SP />
            <String ID="p1_b1_l6_w7" HPOS="521" VPOS="209" WIDTH="23" HEIGHT="18" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l6_w8" HPOS="553" VPOS="207" WIDTH="73" HEIGHT="20" WC="0.95" CONTENT="blame" />
            <SP />
            <String ID="p1_b1_l6_w9" HPOS="634" VPOS="207" WIDTH="56" HEIGHT="20" WC="0.96" CONTENT="than" />
          </TextLine>
          <TextLine ID="p1_b1_l7" HPOS="29" VPOS="240" WIDTH="667" HEIGHT="25">
            <String ID="p1_b1_l7_w1" HPOS="29" VPOS="242" WIDTH="71" HEIGHT="20" WC="0.95" CONTENT="usual." />
            <SP />
            <String ID="p1_b1_l7_w2" HPOS="112" VPOS="241" WIDTH="56" HEIGHT="20" WC="0.93" CONTENT="Miss" />
            <SP />
            <String ID="p1_b1_l7_w3" HPOS="176" VPOS="241" WIDTH="103" HEIGHT="20" WC="0.83" CONTENT="Cordeha" />
            <SP />
            <String ID="p1_b1_l7_w4" HPOS="288" VPOS="241" WIDTH="60" HEIGHT="20" WC="0.96" CONTENT="Vane" />
            <SP />
            <String ID="p1_b1_l7_w5" HPOS="358" VPOS="241" WIDTH="40" HEIGHT="20" WC="0.92" CONTENT="has" />
            <SP />
            <String ID="p1_b1_l7_w6" HPOS="408" VPOS="244" WIDTH="88" HEIGHT="17" WC="0.74" CONTENT="wntten" />
            <SP />
            <String ID="p1_b1_l7_w7" HPOS="505" VPOS="247" WIDTH="14" HEIGHT="18" WC="0.96" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l7_w8" HPOS="530" VPOS="241" WIDTH="60" HEIGHT="19" WC="0.92" CONTENT="navel" />
            <SP />
            <String ID="p1_b1_l7_w9" HPOS="601" VPOS="247" WIDTH="21" HEIGHT="13" WC="0.93" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l7_w10" HPOS="633" VPOS="240" WIDTH="63" HEIGHT="20" WC="0.96" CONTENT="three" />
          </TextLine>
          <TextLine ID="p1_b1_l8" HPOS="29" VPOS="274" WIDTH="709" HEIGHT="25">
            <String ID="p1_b1_l8_w1" HPOS="29" VPOS="276" WIDTH="105" HEIGHT="20" WC="0.93" CONTENT="volumes," />
            <SP />
            <String ID="p1_b1_l8_w2" HPOS="144" VPOS="275" WIDTH="44" HEIGHT="20" WC="0.93" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l8_w3" HPOS="198" VPOS="275" WIDTH="135" HEIGHT="20" WC="0.76" CONTENT="soméwhere" />
            <SP />
            <String ID="p1_b1_l8_w4" HPOS="344" VPOS="275" WIDTH="70" HEIGHT="20" WC="0.97" CONTENT="inside" />
            <SP />
            <String ID="p1_b1_l8_w5" HPOS="424" VPOS="279" WIDTH="14" HEIGHT="15" WC="0.75" CONTENT="11" />
            <SP />
            <String ID="p1_b1_l8_w6" HPOS="451" VPOS="274" WIDTH="62" HEIGHT="20" WC="0.96" CONTENT="there" />
            <SP />
            <String ID="p1_b1_l8_w7" HPOS="523" VPOS="281" WIDTH="17" HEIGHT="13" WC="0.92" CONTENT="ix" />
            <SP />
            <String ID="p1_b1_l8_w8" HPOS="551" VPOS="281" WIDTH="12" HEIGHT="13" WC="0.73" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l8_w9" HPOS="573" VPOS="280" WIDTH="51" HEIGHT="19" WC="0.92" CONTENT="very" />
            <SP />
            <String ID="p1_b1_l8_w10" HPOS="633" VPOS="274" WIDTH="54" HEIGHT="24" WC="0.96" CONTENT="good" />
            <SP />
            <String ID="p1_b1_l8_w11" HPOS="696" VPOS="280" WIDTH="42" HEIGHT="13" WC="0.96" CONTENT="one" />
          </TextLine>
          <TextLine ID="p1_b1_l9" HPOS="28" VPOS="307" WIDTH="634" HEIGHT="26">
            <String ID="p1_b1_l9_w1" HPOS="28" VPOS="309" WIDTH="24" HEIGHT="20" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l9_w2" HPOS="58" VPOS="309" WIDTH="68" HEIGHT="20" WC="0.97" CONTENT="about" />
            <SP />
            <String ID="p1_b1_l9_w3" HPOS="136" VPOS="311" WIDTH="41" HEIGHT="17" WC="0.96" CONTENT="two" />
            <SP />
            <String ID="p1_b1_l9_w4" HPOS="187" VPOS="309" WIDTH="101" HEIGHT="19" WC="0.96" CONTENT="hundred" />
            <SP />
            <String ID="p1_b1_l9_w5" HPOS="299" VPOS="315" WIDTH="72" HEIGHT="18" WC="0.97" CONTENT="pages." />
            <SP />
            <String ID="p1_b1_l9_w6" HPOS="382" VPOS="308" WIDTH="46" HEIGHT="20" WC="0.96" CONTENT="The" />
            <SP />
            <String ID="p1_b1_l9_w7" HPOS="438" VPOS="308" WIDTH="44" HEIGHT="24" WC="0.97" CONTENT="plot" />
            <SP />
            <String ID="p1_b1_l9_w8" HPOS="492" VPOS="314" WIDTH="48" HEIGHT="19" WC="0.96" CONTENT="may" />
            <SP />
            <String ID="p1_b1_l9_w9" HPOS="550" VPOS="308" WIDTH="27" HEIGHT="19" WC="0.97" CONTENT="be" />
            <SP />
            <String ID="p1_b1_l9_w10" HPOS="586" VPOS="307" WIDTH="76" HEIGHT="25" WC="0.97" CONTENT="briefly" />
          </TextLine>
          <TextLine ID="p1_b1_l10" HPOS="29" VPOS="342" WIDTH="632" HEIGHT="28">
            <String ID="p1_b1_l10_w1" HPOS="29" VPOS="343" WIDTH="125" HEIGHT="19" WC="0.93" CONTENT="dismissed." />
            <SP />
            <String ID="p1_b1_l10_w2" HPOS="164" VPOS="343" WIDTH="36" HEIGHT="19" WC="0.94" CONTENT="Sir" />
            <SP />
            <String ID="p1_b1_l10_w3" HPOS="210" VPOS="342" WIDTH="77" HEIGHT="25" WC="0.95" CONTENT="Hilary" />
            <SP />
            <String ID="p1_b1_l10_w4" HPOS="298" VPOS="342" WIDTH="116" HEIGHT="21" WC="0.96" CONTENT="Mortlake," />
            <SP />
            <String ID="p1_b1_l10_w5" HPOS="424" VPOS="348" WIDTH="12" HEIGHT="13" WC="0.80" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l10_w6" HPOS="446" VPOS="342" WIDTH="93" HEIGHT="28" WC="0.96" CONTENT="baronet" />
            <SP />
            <String ID="p1_b1_l10_w7" HPOS="547" VPOS="342" WIDTH="24" HEIGHT="19" WC="0.93" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l10_w8" HPOS="577" VPOS="342" WIDTH="84" HEIGHT="24" WC="0.90" CONTENT="gloemy" />
          </TextLine>
          <TextLine ID="p1_b1_l11" HPOS="10" VPOS="375" WIDTH="640" HEIGHT="24">
            <String ID="p1_b1_l11_w1" HPOS="10" VPOS="385" WIDTH="3" HEIGHT="3" WC="0.00" CONTENT="-" />
            <SP />
            <String ID="p1_b1_l11_w2" HPOS="30" VPOS="376" WIDTH="81" HEIGHT="21" WC="0.95" CONTENT="habits," />
            <SP />
            <String ID="p1_b1_l11_w3" HPOS="122" VPOS="377" WIDTH="40" HEIGHT="18" WC="0.93" CONTENT="has" />
            <SP />
            <String ID="p1_b1_l11_w4" HPOS="171" VPOS="376" WIDTH="89" HEIGHT="20" WC="0.41" CONTENT="misiaid" />
            <SP />
            <String ID="p1_b1_l11_w5" HPOS="271" VPOS="377" WIDTH="33" HEIGHT="18" WC="0.96" CONTENT="his" />
            <SP />
            <String ID="p1_b1_l11_w6" HPOS="314" VPOS="376" WIDTH="72" HEIGHT="19" WC="0.96" CONTENT="eldest" />
            <SP />
            <String ID="p1_b1_l11_w7" HPOS="394" VPOS="377" WIDTH="40" HEIGHT="18" WC="0.93" CONTENT="gon" />
            <SP />
            <String ID="p1_b1_l11_w8" HPOS="443" VPOS="382" WIDTH="22" HEIGHT="13" WC="0.90" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l11_w9" HPOS="475" VPOS="375" WIDTH="94" HEIGHT="24" WC="0.74" CONTENT="intuncy," />
            <SP />
            <String ID="p1_b1_l11_w10" HPOS="579" VPOS="375" WIDTH="71" HEIGHT="20" WC="0.96" CONTENT="under" />
          </TextLine>
          <TextLine ID="p1_b1_l12" HPOS="24" VPOS="409" WIDTH="653" HEIGHT="24">
            <String ID="p1_b1_l12_w1" HPOS="24" VPOS="412" WIDTH="178" HEIGHT="18" WC="0.30" CONTENT="‘circumstances" />
            <SP />
            <String ID="p1_b1_l12_w2" HPOS="211" VPOS="409" WIDTH="71" HEIGHT="20" WC="0.97" CONTENT="which" />
            <SP />
            <String ID="p1_b1_l12_w3" HPOS="292" VPOS="409" WIDTH="74" HEIGHT="20" WC="0.96" CONTENT="reflect" />
            <SP />
            <String ID="p1_b1_l12_w4" HPOS="376" VPOS="409" WIDTH="57" HEIGHT="20" WC="0.97" CONTENT="little" />
            <SP />
            <String ID="p1_b1_l12_w5" HPOS="441" VPOS="409" WIDTH="69" HEIGHT="20" WC="0.96" CONTENT="credit" />
            <SP />
            <String ID="p1_b1_l12_w6" HPOS="520" VPOS="416" WIDTH="27" HEIGHT="12" WC="0.97" CONTENT="on" />
            <SP />
            <String ID="p1_b1_l12_w7" HPOS="557" VPOS="415" WIDTH="42" HEIGHT="18" WC="0.96" CONTENT="any" />
            <SP />
            <String ID="p1_b1_l12_w8" HPOS="609" VPOS="409" WIDTH="24" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l12_w9" HPOS="639" VPOS="409" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l13" HPOS="30" VPOS="438" WIDTH="639" HEIGHT="34">
            <String ID="p1_b1_l13_w1" HPOS="30" VPOS="447" WIDTH="90" HEIGHT="21" WC="0.96" CONTENT="parties." />
            <SP />
            <String ID="p1_b1_l13_w2" HPOS="139" VPOS="444" WIDTH="9" HEIGHT="19" WC="0.70" CONTENT="A" />
            <SP />
            <String ID="p1_b1_l13_w3" HPOS="151" VPOS="442" WIDTH="78" HEIGHT="26" WC="0.70" CONTENT="young" />
            <SP />
            <String ID="p1_b1_l13_w4" HPOS="239" VPOS="449" WIDTH="51" HEIGHT="13" WC="0.94" CONTENT="man" />
            <SP />
            <String ID="p1_b1_l13_w5" HPOS="295" VPOS="438" WIDTH="18" HEIGHT="34" WC="0.94" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l13_w6" HPOS="315" VPOS="443" WIDTH="79" HEIGHT="19" WC="0.96" CONTENT="noble" />
            <SP />
            <String ID="p1_b1_l13_w7" HPOS="403" VPOS="442" WIDTH="92" HEIGHT="24" WC="0.96" CONTENT="bearing" />
            <SP />
            <String ID="p1_b1_l13_w8" HPOS="504" VPOS="442" WIDTH="43" HEIGHT="20" WC="0.96" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l13_w9" HPOS="559" VPOS="442" WIDTH="110" HEIGHT="20" WC="0.96" CONTENT="unknown" />
          </TextLine>
          <TextLine ID="p1_b1_l14" HPOS="5" VPOS="476" WIDTH="691" HEIGHT="26">
            <String ID="p1_b1_l14_w1" HPOS="5" VPOS="482" WIDTH="3" HEIGHT="4" WC="0.65" CONTENT="*" />
            <SP />
            <String ID="p1_b1_l14_w2" HPOS="30" VPOS="479" WIDTH="121" HEIGHT="23" WC="0.74" CONTENT="parentage" />
            <SP />
            <String ID="p1_b1_l14_w3" HPOS="161" VPOS="483" WIDTH="84" HEIGHT="13" WC="0.96" CONTENT="arrives" />
            <SP />
            <String ID="p1_b1_l14_w4" HPOS="256" VPOS="483" WIDTH="20" HEIGHT="13" WC="0.95" CONTENT="in" />
            <SP />
            <String ID="p1_b1_l14_w5" HPOS="287" VPOS="476" WIDTH="38" HEIGHT="20" WC="0.95" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l14_w6" HPOS="334" VPOS="476" WIDTH="179" HEIGHT="24" WC="0.45" CONTENT="neighbourhood" />
            <SP />
            <String ID="p1_b1_l14_w7" HPOS="523" VPOS="478" WIDTH="22" HEIGHT="19" WC="0.93" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l14_w8" HPOS="555" VPOS="482" WIDTH="79" HEIGHT="19" WC="0.92" CONTENT="survey" />
            <SP />
            <String ID="p1_b1_l14_w9" HPOS="644" VPOS="476" WIDTH="31" HEIGHT="19" WC="0.96" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l14_w10" HPOS="684" VPOS="483" WIDTH="12" HEIGHT="12" WC="0.73" CONTENT="a" />
          </TextLine>
          <TextLine ID="p1_b1_l15" HPOS="29" VPOS="509" WIDTH="678" HEIGHT="25">
            <String ID="p1_b1_l15_w1" HPOS="29" VPOS="511" WIDTH="70" HEIGHT="19" WC="0.94" CONTENT="canal." />
            <SP />
            <String ID="p1_b1_l15_w2" HPOS="111" VPOS="510" WIDTH="32" HEIGHT="20" WC="0.97" CONTENT="He" />
            <SP />
            <String ID="p1_b1_l15_w3" HPOS="153" VPOS="510" WIDTH="42" HEIGHT="20" WC="0.96" CONTENT="has" />
            <SP />
            <String ID="p1_b1_l15_w4" HPOS="204" VPOS="517" WIDTH="11" HEIGHT="13" WC="0.83" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l15_w5" HPOS="226" VPOS="516" WIDTH="49" HEIGHT="14" WC="0.85" CONTENT="sear" />
            <SP />
            <String ID="p1_b1_l15_w6" HPOS="285" VPOS="516" WIDTH="58" HEIGHT="18" WC="0.95" CONTENT="upon" />
            <SP />
            <String ID="p1_b1_l15_w7" HPOS="353" VPOS="511" WIDTH="35" HEIGHT="19" WC="0.95" CONTENT="his" />
            <SP />
            <String ID="p1_b1_l15_w8" HPOS="397" VPOS="510" WIDTH="38" HEIGHT="19" WC="0.86" CONTENT="left" />
            <SP />
            <String ID="p1_b1_l15_w9" HPOS="446" VPOS="512" WIDTH="66" HEIGHT="18" WC="0.74" CONTENT="wnst." />
            <SP />
            <String ID="p1_b1_l15_w10" HPOS="522" VPOS="509" WIDTH="47" HEIGHT="20" WC="0.96" CONTENT="The" />
            <SP />
            <String ID="p1_b1_l15_w11" HPOS="579" VPOS="509" WIDTH="78" HEIGHT="20" WC="0.96" CONTENT="reader" />
            <SP />
            <String ID="p1_b1_l15_w12" HPOS="666" VPOS="509" WIDTH="41" HEIGHT="19" WC="0.96" CONTENT="has" />
          </TextLine>
          <TextLine ID="p1_b1_l16" HPOS="30" VPOS="542" WIDTH="693" HEIGHT="27">
            <String ID="p1_b1_l16_w1" HPOS="30" VPOS="547" WIDTH="39" HEIGHT="22" WC="0.97" CONTENT="put" />
            <SP />
            <String ID="p1_b1_l16_w2" HPOS="78" VPOS="544" WIDTH="64" HEIGHT="20" WC="0.97" CONTENT="these" />
            <SP />
            <String ID="p1_b1_l16_w3" HPOS="151" VPOS="544" WIDTH="56" HEIGHT="19" WC="0.82" CONTENT="facts" />
            <SP />
            <String ID="p1_b1_l16_w4" HPOS="217" VPOS="544" WIDTH="101" HEIGHT="23" WC="0.97" CONTENT="together" />
            <SP />
            <String ID="p1_b1_l16_w5" HPOS="326" VPOS="544" WIDTH="27" HEIGHT="24" WC="0.97" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l16_w6" HPOS="362" VPOS="543" WIDTH="38" HEIGHT="20" WC="0.96" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l16_w7" HPOS="409" VPOS="543" WIDTH="42" HEIGHT="20" WC="0.97" CONTENT="end" />
            <SP />
            <String ID="p1_b1_l16_w8" HPOS="460" VPOS="543" WIDTH="25" HEIGHT="20" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l16_w9" HPOS="491" VPOS="543" WIDTH="37" HEIGHT="20" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l16_w10" HPOS="538" VPOS="543" WIDTH="79" HEIGHT="20" WC="0.96" CONTENT="second" />
            <SP />
            <String ID="p1_b1_l16_w11" HPOS="627" VPOS="542" WIDTH="96" HEIGHT="25" WC="0.80" CONTENT="chapter." />
          </TextLine>
          <TextLine ID="p1_b1_l17" HPOS="29" VPOS="573" WIDTH="689" HEIGHT="28">
            <String ID="p1_b1_l17_w1" HPOS="29" VPOS="578" WIDTH="44" HEIGHT="20" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l17_w2" HPOS="84" VPOS="584" WIDTH="18" HEIGHT="13" WC="0.96" CONTENT="is" />
            <SP />
            <String ID="p1_b1_l17_w3" HPOS="111" VPOS="579" WIDTH="54" HEIGHT="19" WC="0.96" CONTENT="then" />
            <SP />
            <String ID="p1_b1_l17_w4" HPOS="174" VPOS="577" WIDTH="86" HEIGHT="24" WC="0.53" CONTENT="obliged" />
            <SP />
            <String ID="p1_b1_l17_w5" HPOS="269" VPOS="580" WIDTH="23" HEIGHT="16" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l17_w6" HPOS="301" VPOS="579" WIDTH="52" HEIGHT="18" WC="0.96" CONTENT="wait" />
            <SP />
            <String ID="p1_b1_l17_w7" HPOS="362" VPOS="573" WIDTH="32" HEIGHT="24" WC="0.97" CONTENT="for" />
            <SP />
            <String ID="p1_b1_l17_w8" HPOS="403" VPOS="583" WIDTH="52" HEIGHT="14" WC="0.97" CONTENT="nine" />
            <SP />
            <String ID="p1_b1_l17_w9" HPOS="465" VPOS="577" WIDTH="102" HEIGHT="19" WC="0.95" CONTENT="hundred" />
            <SP />
            <String ID="p1_b1_l17_w10" HPOS="577" VPOS="582" WIDTH="67" HEIGHT="18" WC="0.79" CONTENT="pages" />
            <SP />
            <String ID="p1_b1_l17_w11" HPOS="653" VPOS="577" WIDTH="65" HEIGHT="19" WC="0.97" CONTENT="while" />
          </TextLine>
          <TextLine ID="p1_b1_l18" HPOS="30" VPOS="604" WIDTH="688" HEIGHT="32">
            <String ID="p1_b1_l18_w1" HPOS="30" VPOS="612" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l18_w2" HPOS="76" VPOS="618" WIDTH="63" HEIGHT="12" WC="0.97" CONTENT="same" />
            <SP />
            <String ID="p1_b1_l18_w3" HPOS="147" VPOS="611" WIDTH="126" HEIGHT="19" WC="0.97" CONTENT="conclusion" />
            <SP />
            <String ID="p1_b1_l18_w4" HPOS="285" VPOS="617" WIDTH="17" HEIGHT="13" WC="0.91" CONTENT="13" />
            <SP />
            <String ID="p1_b1_l18_w5" HPOS="312" VPOS="611" WIDTH="93" HEIGHT="19" WC="0.97" CONTENT="reached" />
            <SP />
            <String ID="p1_b1_l18_w6" HPOS="415" VPOS="611" WIDTH="26" HEIGHT="24" WC="0.97" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l18_w7" HPOS="451" VPOS="611" WIDTH="37" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l18_w8" HPOS="498" VPOS="604" WIDTH="74" HEIGHT="31" WC="0.97" CONTENT="family" />
            <SP />
            <String ID="p1_b1_l18_w9" HPOS="582" VPOS="611" WIDTH="100" HEIGHT="25" WC="0.93" CONTENT="solicitor." />
            <SP />
            <String ID="p1_b1_l18_w10" HPOS="695" VPOS="609" WIDTH="23" HEIGHT="20" WC="0.97" CONTENT="In" />
          </TextLine>
          <TextLine ID="p1_b1_l19" HPOS="30" VPOS="644" WIDTH="663" HEIGHT="24">
            <String ID="p1_b1_l19_w1" HPOS="30" VPOS="646" WIDTH="38" HEIGHT="18" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l19_w2" HPOS="77" VPOS="644" WIDTH="94" HEIGHT="21" WC="0.96" CONTENT="interval" />
            <SP />
            <String ID="p1_b1_l19_w3" HPOS="182" VPOS="645" WIDTH="62" HEIGHT="19" WC="0.96" CONTENT="there" />
            <SP />
            <String ID="p1_b1_l19_w4" HPOS="254" VPOS="651" WIDTH="38" HEIGHT="13" WC="0.96" CONTENT="are" />
            <SP />
            <String ID="p1_b1_l19_w5" HPOS="301" VPOS="647" WIDTH="43" HEIGHT="17" WC="0.97" CONTENT="two" />
            <SP />
            <String ID="p1_b1_l19_w6" HPOS="353" VPOS="644" WIDTH="142" HEIGHT="24" WC="0.93" CONTENT="shipwrecks," />
            <SP />
            <String ID="p1_b1_l19_w7" HPOS="505" VPOS="651" WIDTH="12" HEIGHT="12" WC="0.96" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l19_w8" HPOS="528" VPOS="644" WIDTH="72" HEIGHT="23" WC="0.97" CONTENT="forged" />
            <SP />
            <String ID="p1_b1_l19_w9" HPOS="610" VPOS="644" WIDTH="83" HEIGHT="21" WC="0.96" CONTENT="codicil," />
          </TextLine>
          <TextLine ID="p1_b1_l20" HPOS="30" VPOS="673" WIDTH="682" HEIGHT="36">
            <String ID="p1_b1_l20_w1" HPOS="30" VPOS="679" WIDTH="43" HEIGHT="19" WC="0.97" CONTENT="and" />
            <SP />
            <String ID="p1_b1_l20_w2" HPOS="77" VPOS="673" WIDTH="12" HEIGHT="36" WC="0.96" CONTENT="a" />
            <SP />
            <String ID="p1_b1_l20_w3" HPOS="105" VPOS="678" WIDTH="64" HEIGHT="20" WC="0.97" CONTENT="brain" />
            <SP />
            <String ID="p1_b1_l20_w4" HPOS="179" VPOS="678" WIDTH="62" HEIGHT="21" WC="0.90" CONTENT="fever," />
            <SP />
            <String ID="p1_b1_l20_w5" HPOS="253" VPOS="678" WIDTH="53" HEIGHT="27" WC="0.97" CONTENT="from" />
            <SP />
            <String ID="p1_b1_l20_w6" HPOS="317" VPOS="678" WIDTH="70" HEIGHT="20" WC="0.97" CONTENT="which" />
            <SP />
            <String ID="p1_b1_l20_w7" HPOS="397" VPOS="678" WIDTH="38" HEIGHT="19" WC="0.97" CONTENT="the" />
            <SP />
            <String ID="p1_b1_l20_w8" HPOS="444" VPOS="678" WIDTH="91" HEIGHT="19" WC="0.88" CONTENT="heroine" />
            <SP />
            <String ID="p1_b1_l20_w9" HPOS="545" VPOS="679" WIDTH="55" HEIGHT="18" WC="0.88" CONTENT="rises" />
            <SP />
            <String ID="p1_b1_l20_w10" HPOS="610" VPOS="677" WIDTH="52" HEIGHT="20" WC="0.96" CONTENT="with" />
            <SP />
            <String ID="p1_b1_l20_w11" HPOS="673" VPOS="677" WIDTH="39" HEIGHT="20" WC="0.97" CONTENT="her" />
          </TextLine>
          <TextLine ID="p1_b1_l21" HPOS="30" VPOS="711" WIDTH="716" HEIGHT="26">
            <String ID="p1_b1_l21_w1" HPOS="30" VPOS="712" WIDTH="81" HEIGHT="25" WC="0.96" CONTENT="beauty" />
            <SP />
            <String ID="p1_b1_l21_w2" HPOS="121" VPOS="712" WIDTH="111" HEIGHT="24" WC="0.94" CONTENT="improved." />
            <SP />
            <String ID="p1_b1_l21_w3" HPOS="249" VPOS="712" WIDTH="27" HEIGHT="19" WC="0.93" CONTENT="Of" />
            <SP />
            <String ID="p1_b1_l21_w4" HPOS="286" VPOS="717" WIDTH="140" HEIGHT="19" WC="0.91" CONTENT="the.persons" />
            <SP />
            <String ID="p1_b1_l21_w5" HPOS="435" VPOS="711" WIDTH="23" HEIGHT="19" WC="0.96" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l21_w6" HPOS="464" VPOS="711" WIDTH="85" HEIGHT="24" WC="0.79" CONTENT="quality" />
            <SP />
            <String ID="p1_b1_l21_w7" HPOS="558" VPOS="716" WIDTH="32" HEIGHT="14" WC="0.97" CONTENT="we" />
            <SP />
            <String ID="p1_b1_l21_w8" HPOS="599" VPOS="717" WIDTH="41" HEIGHT="13" WC="0.97" CONTENT="can" />
            <SP />
            <String ID="p1_b1_l21_w9" HPOS="649" VPOS="711" WIDTH="50" HEIGHT="24" WC="0.96" CONTENT="only" />
            <SP />
            <String ID="p1_b1_l21_w10" HPOS="709" VPOS="716" WIDTH="37" HEIGHT="19" WC="0.96" CONTENT="say" />
          </TextLine>
          <TextLine ID="p1_b1_l22" HPOS="30" VPOS="744" WIDTH="700" HEIGHT="26">
            <String ID="p1_b1_l22_w1" HPOS="30" VPOS="746" WIDTH="50" HEIGHT="19" WC="0.97" CONTENT="that" />
            <SP />
            <String ID="p1_b1_l22_w2" HPOS="89" VPOS="752" WIDTH="31" HEIGHT="13" WC="0.97" CONTENT="we" />
            <SP />
            <String ID="p1_b1_l22_w3" HPOS="130" VPOS="751" WIDTH="66" HEIGHT="14" WC="0.96" CONTENT="never" />
            <SP />
            <String ID="p1_b1_l22_w4" HPOS="206" VPOS="745" WIDTH="68" HEIGHT="20" WC="0.96" CONTENT="heard" />
            <SP />
            <String ID="p1_b1_l22_w5" HPOS="283" VPOS="745" WIDTH="100" HEIGHT="25" WC="0.93" CONTENT="anybody" />
            <SP />
            <String ID="p1_b1_l22_w6" HPOS="393" VPOS="745" WIDTH="46" HEIGHT="19" WC="0.96" CONTENT="talk" />
            <SP />
            <String ID="p1_b1_l22_w7" HPOS="449" VPOS="751" WIDTH="25" HEIGHT="14" WC="0.96" CONTENT="as" />
            <SP />
            <String ID="p1_b1_l22_w8" HPOS="484" VPOS="745" WIDTH="51" HEIGHT="24" WC="0.96" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l22_w9" HPOS="544" VPOS="745" WIDTH="28" HEIGHT="18" WC="0.94" CONTENT="do." />
            <SP />
            <String ID="p1_b1_l22_w10" HPOS="587" VPOS="744" WIDTH="60" HEIGHT="25" WC="0.97" CONTENT="They" />
            <SP />
            <String ID="p1_b1_l22_w11" HPOS="656" VPOS="744" WIDTH="27" HEIGHT="19" WC="0.95" CONTENT="do" />
            <SP />
            <String ID="p1_b1_l22_w12" HPOS="692" VPOS="746" WIDTH="38" HEIGHT="18" WC="0.97" CONTENT="not" />
          </TextLine>
          <TextLine ID="p1_b1_l23" HPOS="30" VPOS="777" WIDTH="676" HEIGHT="26">
            <String ID="p1_b1_l23_w1" HPOS="30" VPOS="779" WIDTH="48" HEIGHT="21" WC="0.86" CONTENT="ask." />
            <SP />
            <String ID="p1_b1_l23_w2" HPOS="87" VPOS="779" WIDTH="40" HEIGHT="20" WC="0.97" CONTENT="but" />
            <SP />
            <String ID="p1_b1_l23_w3" HPOS="137" VPOS="781" WIDTH="143" HEIGHT="22" WC="0.96" CONTENT="interrogate;" />
            <SP />
            <String ID="p1_b1_l23_w4" HPOS="290" VPOS="779" WIDTH="51" HEIGHT="24" WC="0.96" CONTENT="they" />
            <SP />
            <String ID="p1_b1_l23_w5" HPOS="350" VPOS="779" WIDTH="28" HEIGHT="19" WC="0.96" CONTENT="do" />
            <SP />
            <String ID="p1_b1_l23_w6" HPOS="387" VPOS="781" WIDTH="36" HEIGHT="17" WC="0.96" CONTENT="not" />
            <SP />
            <String ID="p1_b1_l23_w7" HPOS="432" VPOS="784" WIDTH="28" HEIGHT="18" WC="0.97" CONTENT="go" />
            <SP />
            <String ID="p1_b1_l23_w8" HPOS="468" VPOS="781" WIDTH="22" HEIGHT="17" WC="0.96" CONTENT="to" />
            <SP />
            <String ID="p1_b1_l23_w9" HPOS="500" VPOS="778" WIDTH="48" HEIGHT="22" WC="0.96" CONTENT="bed," />
            <SP />
            <String ID="p1_b1_l23_w10" HPOS="558" VPOS="778" WIDTH="39" HEIGHT="20" WC="0.97" CONTENT="but" />
            <SP />
            <String ID="p1_b1_l23_w11" HPOS="606" VPOS="778" WIDTH="53" HEIGHT="20" WC="0.97" CONTENT="seek" />
            <SP />
            <String ID="p1_b1_l23_w12" HPOS="668" VPOS="777" WIDTH="38" HEIGHT="20" WC="0.97" CONTENT="the" />
          </TextLine>
          <TextLine ID="p1_b1_l24" HPOS="31" VPOS="812" WIDTH="723" HEIGHT="26">
            <String ID="p1_b1_l24_w1" HPOS="31" VPOS="819" WIDTH="76" HEIGHT="19" WC="0.96" CONTENT="repose" />
            <SP />
            <String ID="p1_b1_l24_w2" HPOS="116" VPOS="813" WIDTH="25" HEIGHT="20" WC="0.97" CONTENT="of" />
            <SP />
            <String ID="p1_b1_l24_w3" HPOS="146" VPOS="813" WIDTH="59" HEIGHT="20" WC="0.97" CONTENT="their" />
            <SP />
            <String ID="p1_b1_l24_w4" HPOS="213" VPOS="815" WIDTH="148" HEIGHT="22" WC="0.91" CONTENT="apartments." />
            <SP />
            <String ID="p1_b1_l24_w5" HPOS="371" VPOS="812" WIDTH="46" HEIGHT="20" WC="0.96" CONTENT="The" />
            <SP />
            <String ID="p1_b1_l24_w6" HPOS="427" VPOS="812" WIDTH="58" HEIGHT="20" WC="0.96" CONTENT="hero." />
            <SP />
            <String ID="p1_b1_l24_w7" HPOS="497" VPOS="812" WIDTH="64" HEIGHT="19" WC="0.96" CONTENT="while" />
            <SP />
            <String ID="p1_b1_l24_w8" HPOS="571" VPOS="812" WIDTH="99" HEIGHT="23" WC="0.96" CONTENT="hanging" />
            <SP />
            <String ID="p1_b1_l24_w9" HPOS="678" VPOS="812" WIDTH="26" HEIGHT="24" WC="0.97" CONTENT="by" />
            <SP />
            <String ID="p1_b1_l24_w10" HPOS="713" VPOS="817" WIDTH="41" HEIGHT="14" WC="0.96" CONTENT="one" />
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
