<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Picky</name>
  <description>Picky's own types, and the types of DKPro Core that its engines read and write.</description>
  <vendor>Picky</vendor>
  <imports>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.Constituency"/>
    <import name="desc.type.PennTree"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.pickyparser.uima.type.ParseSummary</name>
      <description>How far the tree of a sentence can be trusted. It spans the sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>root</name>
          <description>The top of the tree.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>"complete" for one analysis of the whole sentence, "partial" for a sequence of fragments.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>phase</name>
          <description>The last phase of the search that ran: 1, 2 or 3.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The bracket F1 that the tree can be expected to score, from 0 to 1.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
