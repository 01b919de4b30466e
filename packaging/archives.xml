<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the release archives. Maven runs it, after it has put the jars in target/staging. -->
<project name="archives" default="archives" basedir=".." xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="out" location="${project.build.directory}"/>
  <property name="staging" location="${out}/staging"/>
  <property name="common" location="${staging}/common"/>
  <property name="top" value="escapade-${project.version}"/>

  <!-- jdk.management tells whether the processor has a fused multiply-add. -->
  <property name="modules" value="java.base,java.logging,jdk.charsets,jdk.management,jdk.unsupported"/>

  <macrodef name="archive">
    <attribute name="platform"/>
    <attribute name="suffix" default=""/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <local name="zip"/>
      <condition property="zip"><contains string="@{platform}" substring="windows"/></condition>
      <loadproperties srcFile="native-profiles/@{platform}" prefix="@{platform}"/>
      <delete><fileset dir="${out}" includes="${top}-@{platform}@{suffix}.*"/></delete>
      <tar unless:set="zip" destfile="${out}/${top}-@{platform}@{suffix}.tar.gz" compression="gzip" longfile="posix">
        <zipfileset file="escapade" prefix="${top}" filemode="755"/>
        <zipfileset dir="${common}" prefix="${top}"/>
        <zipfileset dir="${staging}/lib" prefix="${top}/lib"/>
        <zipfileset dir="${staging}/natives" includes="*-${@{platform}.natives}.jar" prefix="${top}/lib"/>
        <zipfileset dir="${out}/lib" includes="escapade.jar" prefix="${top}/lib"/>
        <zipfileset dir="." includes="README.md docs/** native-profiles/@{platform}" prefix="${top}"/>
        <more/>
      </tar>
      <zip if:set="zip" destfile="${out}/${top}-@{platform}@{suffix}.zip">
        <zipfileset file="escapade.cmd" prefix="${top}"/>
        <zipfileset dir="${common}" prefix="${top}"/>
        <zipfileset dir="${staging}/lib" prefix="${top}/lib"/>
        <zipfileset dir="${staging}/natives" includes="*-${@{platform}.natives}.jar" prefix="${top}/lib"/>
        <zipfileset dir="${out}/lib" includes="escapade.jar" prefix="${top}/lib"/>
        <zipfileset dir="." includes="README.md docs/** native-profiles/@{platform}" prefix="${top}"/>
        <more/>
      </zip>
    </sequential>
  </macrodef>

  <target name="notices">
    <loadfile property="notices" srcFile="packaging/THIRD-PARTY.txt" encoding="UTF-8"/>
    <pathconvert property="jars" pathsep="${line.separator}">
      <fileset dir="${staging}/lib"/>
      <chainedmapper><flattenmapper/><regexpmapper from="^(.*?)-\d" to="[\1]"/></chainedmapper>
    </pathconvert>
    <pathconvert property="unlisted" setonempty="false">
      <difference>
        <tokens><string value="${jars}"/><stringtokenizer/></tokens>
        <intersect>
          <tokens><string value="${jars}"/><stringtokenizer/></tokens>
          <tokens><string value="${notices}"/><stringtokenizer/></tokens>
        </intersect>
      </difference>
    </pathconvert>
    <fail if="unlisted" message="packaging/THIRD-PARTY.txt needs an entry for ${unlisted}"/>
    <copy file="packaging/THIRD-PARTY.txt" todir="${common}"/>
    <unzip dest="${common}/licenses">
      <fileset dir="${staging}/lib" includes="flatlaf-fonts-inter-*.jar"/>
      <patternset includes="META-INF/LICENSE **/inter/LICENSE.txt"/>
      <firstmatchmapper>
        <globmapper from="META-INF/*" to="Apache-2.0.txt"/>
        <mergemapper to="Inter-OFL-1.1.txt"/>
      </firstmatchmapper>
    </unzip>
  </target>

  <target name="completion">
    <mkdir dir="${common}/completion"/>
    <java classname="escapade.cli.Main" fork="true" failonerror="true" logError="true" output="${common}/completion/escapade.bash">
      <classpath><fileset dir="${staging}/lib"/><file file="${out}/lib/escapade.jar"/></classpath>
      <arg value="completion"/>
    </java>
    <fixcrlf file="${common}/completion/escapade.bash" eol="lf"/>
  </target>

  <target name="runtime" if="with.runtime">
    <delete dir="${staging}/runtime"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${modules} --no-header-files --no-man-pages --output"/>
      <arg file="${staging}/runtime"/>
    </exec>
    <archive platform="${platform}" suffix="-runtime">
      <zipfileset dir="${staging}/runtime" excludes="bin/* lib/jspawnhelper" prefix="${top}/runtime"/>
      <zipfileset dir="${staging}/runtime" includes="bin/* lib/jspawnhelper" prefix="${top}/runtime" filemode="755"/>
    </archive>
  </target>

  <target name="archives" depends="notices, completion, runtime">
    <archive platform="linux-x64"/>
    <archive platform="linux-arm64"/>
    <archive platform="macos-x64"/>
    <archive platform="macos-arm64"/>
    <archive platform="windows-x64"/>
    <delete dir="${staging}"/>
  </target>
</project>
