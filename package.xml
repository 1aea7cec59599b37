<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>RCDeformation</name>
  <description>Checks reinforced-concrete columns and beams by the nonlinear deformation model, to DBN V.2.6-98, SP 63.13330 and EN 1992-1-1.</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <maintainer email="maintainer@example.invalid">RCDeformation maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.invalid/RCDeformation</url>
  <url type="readme">https://example.invalid/RCDeformation/README.md</url>
  <icon>RCDeformation/resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10.0</pythonmin>
  <content>
    <workbench>
      <classname>RCDeformationWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>RCDeformation/resources/icons/workbench.svg</icon>
      <depend type="python">numpy</depend>
      <depend type="python">scipy</depend>
      <depend type="python">shapely</depend>
      <depend type="python">matplotlib</depend>
      <depend type="python" optional="true">openpyxl</depend>
      <tag>concrete</tag>
      <tag>reinforcement</tag>
      <tag>structural</tag>
    </workbench>
  </content>
</package>
