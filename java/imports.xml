<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Imports in groestlsum run one way: each package may use only those below it here. -->
<import-control pkg="io.github.groestl4j.cli" strategyOnMismatch="allowed">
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
</import-control>
