<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-flatdg">
    <comment>FlatDG project</comment>
    <comment xml:lang="cs">Projekt FlatDG</comment>
    <comment xml:lang="fr">Projet FlatDG</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.flatdg.FlatDG"/>
    <glob pattern="*.flatdg"/>
  </mime-type>
  <mime-type type="application/x-flatdg-lesson">
    <comment>FlatDG lesson</comment>
    <comment xml:lang="cs">Lekce FlatDG</comment>
    <comment xml:lang="fr">Leçon FlatDG</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.flatdg.FlatDG"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
