<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flatdg/FlatDG/ui/teach">
    <file>teach.css</file>
    <file preprocess="xml-stripblanks">cut_panel.ui</file>
    <file preprocess="xml-stripblanks">inspector.ui</file>
    <file preprocess="xml-stripblanks">lesson_editor.ui</file>
    <file preprocess="xml-stripblanks">lesson_panel.ui</file>
    <file preprocess="xml-stripblanks">matrix_page.ui</file>
    <file preprocess="xml-stripblanks">offer_sliders.ui</file>
    <file preprocess="xml-stripblanks">slide_head.ui</file>
    <file preprocess="xml-stripblanks">slide_side.ui</file>
  </gresource>
</gresources>
