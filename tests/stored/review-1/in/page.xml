<alto><Layout><Page WIDTH="200" HEIGHT="40"><TextLine>
<String CONTENT="The" HPOS="10" VPOS="10" WIDTH="30" HEIGHT="20"/>
<String CONTENT="Pieasury" HPOS="50" VPOS="10" WIDTH="80" HEIGHT="20"/>
</TextLine></Page></Layout></alto>
