<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the PEAR. Maven runs this from the project's root, after copying the dependencies. -->
<project name="pear" default="pear">
  <target name="pear">
    <property name="staging" location="${project.build.directory}/pear"/>
    <copy file="${project.build.directory}/picky.jar" todir="${staging}/lib"/>
    <pathconvert property="pear.classpath" pathsep=";" dirsep="/">
      <sort>
        <fileset dir="${staging}/lib"/>
      </sort>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="$$main_root/lib/*"/>
      </chainedmapper>
    </pathconvert>
    <copy file="src/pear/install.xml" todir="${staging}/metadata" overwrite="true">
      <filterset>
        <filter token="classpath" value="${pear.classpath}"/>
      </filterset>
    </copy>
    <zip destfile="${project.build.directory}/picky.pear">
      <fileset dir="${staging}"/>
      <zipfileset dir="descriptors" prefix="desc"/>
      <fileset dir="." includes="LICENSE NOTICE"/>
    </zip>
    <!-- So that a dependency which is dropped or upgraded does not linger. -->
    <delete dir="${staging}"/>
  </target>
</project>
