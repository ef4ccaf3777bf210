<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="keep-room">
  <implementation class="example.KeepRoom"/>
  <service>
    <provide interface="org.mixgrid.api.policy.AllocationPolicy"/>
  </service>
</scr:component>
