<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="least-loaded">
  <implementation class="example.LeastLoaded"/>
  <service>
    <provide interface="org.mixgrid.api.policy.RoutingPolicy"/>
  </service>
</scr:component>
