<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flatdg/FlatDG/web">
    <file>axes.js</file>
    <file>camera.js</file>
    <file>figure.js</file>
    <file>gestures.js</file>
    <file>main.js</file>
    <file>pack.js</file>
    <file>page.css</file>
    <file>painter.js</file>
    <file>pane.js</file>
    <file>scene.js</file>
    <file>sheet.js</file>
    <file>slider.js</file>
    <file>steps.js</file>
  </gresource>
</gresources>
