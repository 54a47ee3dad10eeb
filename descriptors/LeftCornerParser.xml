<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.pickyparser.uima.LeftCornerParser</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Picky Left-Corner Parser</name>
        <description>Gives each English sentence a constituency tree, found by Manning and Carpenter's left-corner parser, and a summary of how far the tree can be trusted. It needs sentences and tokens, and uses tags where there are any. A sentence that has a tree keeps it.</description>
        <vendor>Picky</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>ConstituentMappingLocation</name>
                <description>The mapping from categories to types to use in place of the bundled one, in DKPro's format.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>POSMappingLocation</name>
                <description>The mapping from tags to types to use in place of the bundled one, in DKPro's format.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>beam</name>
                <description>The beam factor, between 0 and 1. A smaller one keeps more analyses, and is slower.</description>
                <type>Float</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>The language to assume in place of the document's. It must be English, such as "en".</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>mappingEnabled</name>
                <description>Whether a label chooses a subtype, such as POS_NOUN or NP, rather than the base type.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>maxPhase</name>
                <description>The last phase to run, from 1 to 3. A sentence that needs a later one gets a partial tree.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>maxSentenceLength</name>
                <description>The most tokens to parse whole. A longer sentence is not skipped: it is parsed in pieces, and its tree is partial.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>minConfidence</name>
                <description>The confidence, from 0 to 1, below which a tree is given up for its trustworthy parts.</description>
                <type>Float</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>The model to use in place of the bundled one: a path, a URL, or "classpath:" and the name of a resource. It is loaded once a JVM.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>nBest</name>
                <description>How many of each sentence's best trees to add, each as a ParseAlternative.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>printTagSet</name>
                <description>Whether to log the model's labels when the engine starts.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>readPOS</name>
                <description>Whether to parse with the tags that tokens have. The parser works out any that it lacks.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>scorer</name>
                <description>What steers the search: "network" or "counts". By default the network, where both parser and model offer it.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writePOS</name>
                <description>Whether to give tokens the tags of the tree. No token gets a second tag: with readPOS it keeps the one that it has, and without, the parser's replaces it.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writePennTree</name>
                <description>Whether to add each tree in Penn notation too, as a PennTree.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>mappingEnabled</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>maxPhase</name>
                <value>
                    <integer>3</integer>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>maxSentenceLength</name>
                <value>
                    <integer>300</integer>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>minConfidence</name>
                <value>
                    <float>0.25</float>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>nBest</name>
                <value>
                    <integer>0</integer>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>printTagSet</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>readPOS</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writePOS</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writePennTree</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="org.pickyparser.uima.type.Picky"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                </inputs>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                    <type>org.pickyparser.uima.type.ParseSummary</type>
                    <type>org.pickyparser.uima.type.PhraseSummary</type>
                    <type>org.pickyparser.uima.type.Disfluency</type>
                    <type>org.pickyparser.uima.type.ParseAlternative</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                </outputs>
                <languagesSupported>
                    <language>en</language>
                </languagesSupported>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
