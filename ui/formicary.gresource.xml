<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/formicary/Formicary">
    <file preprocess="xml-stripblanks">ant-panel.ui</file>
    <file preprocess="xml-stripblanks">ant-step.ui</file>
    <file preprocess="xml-stripblanks">export-dialog.ui</file>
    <file preprocess="xml-stripblanks">export-preview.ui</file>
    <file preprocess="xml-stripblanks">look-form.ui</file>
    <file preprocess="xml-stripblanks">page-form.ui</file>
    <file preprocess="xml-stripblanks">generate-dialog.ui</file>
    <file preprocess="xml-stripblanks">import-dialog.ui</file>
    <file preprocess="xml-stripblanks">lesson-card.ui</file>
    <file preprocess="xml-stripblanks">map-figures.ui</file>
    <file preprocess="xml-stripblanks">map-stage.ui</file>
    <file preprocess="xml-stripblanks">panel-stack.ui</file>
    <file preprocess="xml-stripblanks">roads-bar.ui</file>
    <file preprocess="xml-stripblanks">runs-window.ui</file>
    <file preprocess="xml-stripblanks">setting-row.ui</file>
    <file preprocess="xml-stripblanks">sidebar.ui</file>
    <file preprocess="xml-stripblanks">sweep-form.ui</file>
    <file preprocess="xml-stripblanks">sweep-view.ui</file>
    <file preprocess="xml-stripblanks">transport.ui</file>
    <file preprocess="xml-stripblanks">tuning-form.ui</file>
    <file preprocess="xml-stripblanks">tuning-panel.ui</file>
    <file preprocess="xml-stripblanks">tuning-view.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/app/formicary/Formicary/icons/scalable/apps">
    <file>app.formicary.Formicary.svg</file>
  </gresource>
</gresources>
