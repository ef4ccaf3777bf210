<?xml version="1.0" encoding="UTF-8"?>
<property-edits xmlns="http://karaf.apache.org/tools/property-edits/1.0.0">
  <edits>
    <!-- Else each start empties every settings file and writes it again. A read or a kill in between loses the settings. -->
    <edit>
      <file>config.properties</file>
      <operation>put</operation>
      <key>felix.fileinstall.enableConfigSave</key>
      <value>false</value>
    </edit>
    <!-- Signals stop the controller, so it needs no port for that. -->
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.shutdown.port</key>
      <value>-1</value>
    </edit>
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.pid.file</key>
      <value>${karaf.data}/karaf.pid</value>
    </edit>
    <!-- The mixgrid command locks the data folder. -->
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.lock</key>
      <value>false</value>
    </edit>
    <!-- Nothing listens for log lines as events, and posting them costs more than a change does. -->
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>org.ops4j.pax.logging.eventAdminEnabled</key>
      <value>false</value>
    </edit>
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>org.ops4j.pax.logging.logReaderEnabled</key>
      <value>false</value>
    </edit>
  </edits>
</property-edits>
