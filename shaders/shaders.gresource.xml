<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flatdg/FlatDG/shaders">
    <file>surface.frag</file>
    <file>surface.vert</file>
  </gresource>
</gresources>
