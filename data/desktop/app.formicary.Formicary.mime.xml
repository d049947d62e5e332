<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-formicary">
    <comment>Formicary experiment</comment>
    <comment xml:lang="uk">Експеримент Formicary</comment>
    <sub-class-of type="application/json"/>
    <icon name="app.formicary.Formicary"/>
    <glob pattern="*.formicary"/>
  </mime-type>
  <mime-type type="text/x-tsplib">
    <comment>TSPLIB file</comment>
    <comment xml:lang="uk">Файл TSPLIB</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tsp"/>
    <glob pattern="*.vrp"/>
    <glob pattern="*.tour"/>
  </mime-type>
</mime-info>
