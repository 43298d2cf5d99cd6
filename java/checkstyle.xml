<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Formatting is left to the formatter. These are the rules that the formatter cannot enforce. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>
  <module name="FileLength"><property name="max" value="400"/></module>
  <module name="SuppressWarningsFilter"/>
  <module name="SuppressionSingleFilter">
    <property name="id" value="assumptions"/>
    <property name="files" value="(Project|Shell)\.java$"/>
  </module>
  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>
    <module name="AvoidStarImport"/>
    <module name="ConstantName"/>
    <module name="CyclomaticComplexity">
      <property name="max" value="15"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <!-- A test must skip through Project.need or Shell.need, not through JUnit's Assumptions,
         because those two methods fail the test instead when test.strict is set. -->
    <module name="IllegalImport">
      <property name="id" value="assumptions"/>
      <property name="illegalPkgs" value="org.junit.jupiter.api.Assumptions"/>
      <property name="illegalClasses" value="org.junit.jupiter.api.Assumptions"/>
    </module>
    <module name="ImportControl">
      <property name="file" value="${java.folder}/imports.xml"/>
      <property name="path" value=".*[\\/](bench|cli|core)[\\/]src[\\/]main[\\/].*"/>
    </module>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodLength"><property name="max" value="70"/></module>
    <module name="MethodName"/>
    <module name="MissingJavadocType"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="ParameterName"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
    <module name="TypeName"/>
    <module name="UnusedLocalVariable"/>
  </module>
</module>
