<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/formicary/lessons">
    <file>lessons.ini</file>
  </gresource>
</gresources>
