<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="app.formicary.Formicary" path="/app/formicary/Formicary/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <default>800</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark colours</summary>
    </key>
    <key name="show-help" type="b">
      <default>true</default>
      <summary>Whether each setting shows its sentence of help</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Addresses of the files opened lately, newest first</summary>
    </key>
  </schema>
</schemalist>
