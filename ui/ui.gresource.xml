<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flatdg/FlatDG">
    <file>style.css</file>
    <file>style-dark.css</file>
  </gresource>
  <gresource prefix="/org/flatdg/FlatDG/ui">
    <file preprocess="xml-stripblanks">busy_badge.ui</file>
    <file preprocess="xml-stripblanks">entry_editor.ui</file>
    <file preprocess="xml-stripblanks">explore_page.ui</file>
    <file preprocess="xml-stripblanks">export_dialog.ui</file>
    <file preprocess="xml-stripblanks">flow_panel.ui</file>
    <file preprocess="xml-stripblanks">front_bar.ui</file>
    <file preprocess="xml-stripblanks">mesh_pane.ui</file>
    <file preprocess="xml-stripblanks">method_panel.ui</file>
    <file preprocess="xml-stripblanks">new_dialog.ui</file>
    <file preprocess="xml-stripblanks">notice_bar.ui</file>
    <file preprocess="xml-stripblanks">paint_popover.ui</file>
    <file preprocess="xml-stripblanks">parameter_editor.ui</file>
    <file preprocess="xml-stripblanks">penalty_bar.ui</file>
    <file preprocess="xml-stripblanks">problem_panel.ui</file>
    <file preprocess="xml-stripblanks">remark_strip.ui</file>
    <file preprocess="xml-stripblanks">results_panel.ui</file>
    <file preprocess="xml-stripblanks">shortcuts.ui</file>
    <file preprocess="xml-stripblanks">solution_pane.ui</file>
    <file preprocess="xml-stripblanks">study_page.ui</file>
    <file preprocess="xml-stripblanks">tool_bar.ui</file>
    <file preprocess="xml-stripblanks">upwind_slider.ui</file>
    <file preprocess="xml-stripblanks">view_panel.ui</file>
    <file preprocess="xml-stripblanks">warning_bar.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
  </gresource>
  <gresource prefix="/org/flatdg/FlatDG/icons/scalable/actions">
    <file alias="flatdg-circle-symbolic.svg">icons/flatdg-circle-symbolic.svg</file>
    <file alias="flatdg-cut-symbolic.svg">icons/flatdg-cut-symbolic.svg</file>
    <file alias="flatdg-delete-symbolic.svg">icons/flatdg-delete-symbolic.svg</file>
    <file alias="flatdg-edge-symbolic.svg">icons/flatdg-edge-symbolic.svg</file>
    <file alias="flatdg-fill-symbolic.svg">icons/flatdg-fill-symbolic.svg</file>
    <file alias="flatdg-fit-symbolic.svg">icons/flatdg-fit-symbolic.svg</file>
    <file alias="flatdg-flip-symbolic.svg">icons/flatdg-flip-symbolic.svg</file>
    <file alias="flatdg-grid-symbolic.svg">icons/flatdg-grid-symbolic.svg</file>
    <file alias="flatdg-inspect-symbolic.svg">icons/flatdg-inspect-symbolic.svg</file>
    <file alias="flatdg-insulated-symbolic.svg">icons/flatdg-insulated-symbolic.svg</file>
    <file alias="flatdg-lock-symbolic.svg">icons/flatdg-lock-symbolic.svg</file>
    <file alias="flatdg-move-symbolic.svg">icons/flatdg-move-symbolic.svg</file>
    <file alias="flatdg-outline-symbolic.svg">icons/flatdg-outline-symbolic.svg</file>
    <file alias="flatdg-paint-dg-symbolic.svg">icons/flatdg-paint-dg-symbolic.svg</file>
    <file alias="flatdg-paint-fem-symbolic.svg">icons/flatdg-paint-fem-symbolic.svg</file>
    <file alias="flatdg-pointer-symbolic.svg">icons/flatdg-pointer-symbolic.svg</file>
    <file alias="flatdg-polygon-symbolic.svg">icons/flatdg-polygon-symbolic.svg</file>
    <file alias="flatdg-rectangle-symbolic.svg">icons/flatdg-rectangle-symbolic.svg</file>
    <file alias="flatdg-refine-symbolic.svg">icons/flatdg-refine-symbolic.svg</file>
    <file alias="flatdg-region-symbolic.svg">icons/flatdg-region-symbolic.svg</file>
    <file alias="flatdg-side-symbolic.svg">icons/flatdg-side-symbolic.svg</file>
    <file alias="flatdg-surface-symbolic.svg">icons/flatdg-surface-symbolic.svg</file>
    <file alias="flatdg-triangle-symbolic.svg">icons/flatdg-triangle-symbolic.svg</file>
    <file alias="flatdg-vertex-symbolic.svg">icons/flatdg-vertex-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/flatdg/FlatDG/icons/scalable/apps">
    <file alias="org.flatdg.FlatDG.svg">../data/org.flatdg.FlatDG.svg</file>
  </gresource>
</gresources>
