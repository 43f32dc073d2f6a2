<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <!-- The menu lists them in the order of their numbers. -->
  <gresource prefix="/org/flatdg/FlatDG/lessons">
    <file>1-thin-element.lesson</file>
    <file>2-two-triangles.lesson</file>
    <file>3-painting.lesson</file>
    <file>4-why-p-4.lesson</file>
    <file>5-too-much-penalty.lesson</file>
    <file>6-three-dimensions.lesson</file>
    <file>7-real-jump.lesson</file>
    <file>8-every-cell-balances.lesson</file>
    <file>9-fem-oscillates.lesson</file>
    <file>10-upwind.lesson</file>
    <file>11-hanging-nodes.lesson</file>
  </gresource>
</gresources>
