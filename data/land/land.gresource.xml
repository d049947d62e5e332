<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/formicary/Formicary">
    <file>borders.bin</file>
    <file>land.bin</file>
  </gresource>
</gresources>
