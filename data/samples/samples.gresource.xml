<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/formicary/samples">
    <file>tasks.csv</file>
    <file>ukraine30.csv</file>
  </gresource>
</gresources>
