<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Imports run one way. Among the subpackages of `internal`, of `cli` and of `bench`, each may
     import only the ones that are listed after it. -->
<import-control pkg="io.github.groestl4j" strategyOnMismatch="allowed">
  <disallow pkg="io.github.groestl4j.jca" local-only="true"/>
  <subpackage name="internal">
    <subpackage name="message">
      <allow pkg="io\.github\.groestl4j\.internal\.(message|choice|fallback|engine|loader)" regex="true"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
    <subpackage name="choice">
      <allow pkg="io\.github\.groestl4j\.internal\.(choice|fallback|engine|loader)" regex="true"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
    <subpackage name="fallback">
      <allow pkg="io\.github\.groestl4j\.internal\.(fallback|engine|loader)" regex="true"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
    <subpackage name="engine">
      <allow pkg="io\.github\.groestl4j\.internal\.(engine|loader)" regex="true"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
    <subpackage name="loader">
      <allow pkg="io\.github\.groestl4j\.internal\.(loader)" regex="true"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
  </subpackage>
  <subpackage name="cli">
    <!-- The tool hashes through the public API. docs/architecture.md says why it asks the loader. -->
    <disallow pkg="io\.github\.groestl4j\.internal\.(message|choice|fallback|engine)" regex="true"/>
    <subpackage name="report">
      <allow pkg="io\.github\.groestl4j\.cli\.(report|timing|options|files|terminal)" regex="true"/>
      <disallow pkg="io.github.groestl4j.cli"/>
    </subpackage>
    <subpackage name="timing">
      <allow pkg="io.github.groestl4j.cli.timing"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
    <subpackage name="options">
      <allow pkg="io\.github\.groestl4j\.cli\.(options|list|files|terminal)" regex="true"/>
      <disallow pkg="io.github.groestl4j.cli"/>
    </subpackage>
    <subpackage name="list">
      <allow pkg="io\.github\.groestl4j\.cli\.(list|files|terminal)" regex="true"/>
      <disallow pkg="io.github.groestl4j.cli"/>
    </subpackage>
    <subpackage name="files">
      <allow pkg="io\.github\.groestl4j\.cli\.(files|terminal)" regex="true"/>
      <disallow pkg="io.github.groestl4j.cli"/>
    </subpackage>
    <subpackage name="terminal">
      <allow pkg="io.github.groestl4j.cli.terminal"/>
      <disallow pkg="io.github.groestl4j"/>
    </subpackage>
  </subpackage>
  <subpackage name="bench">
    <subpackage name="report">
      <allow pkg="io\.github\.groestl4j\.bench\.(report|jmh|plain|work)" regex="true"/>
      <disallow pkg="io.github.groestl4j.bench"/>
    </subpackage>
    <subpackage name="jmh">
      <allow pkg="io\.github\.groestl4j\.bench\.(jmh|work)" regex="true"/>
      <disallow pkg="io.github.groestl4j.bench"/>
    </subpackage>
    <subpackage name="plain">
      <allow pkg="io\.github\.groestl4j\.bench\.(plain|work)" regex="true"/>
      <disallow pkg="io.github.groestl4j.bench"/>
    </subpackage>
    <subpackage name="work">
      <allow pkg="io.github.groestl4j.bench.work"/>
      <disallow pkg="io.github.groestl4j.bench"/>
    </subpackage>
  </subpackage>
</import-control>
