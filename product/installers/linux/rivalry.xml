<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rivalry">
    <comment>Rivalry experiment</comment>
    <sub-class-of type="text/plain"/>
    <icon name="rivalry"/>
    <glob pattern="*.rivalry"/>
  </mime-type>
</mime-info>
