<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="mixgrid-${project.version}">

  <feature name="mixgrid" version="${project.version}" description="The controller, its shell commands, its REST and TAPI APIs and its console">
    <feature>mixgrid-core</feature>
    <feature>mixgrid-shell</feature>
    <feature>mixgrid-web</feature>
    <feature>mixgrid-tapi</feature>
  </feature>

  <feature name="mixgrid-core" version="${project.version}" description="The controller and its drivers">
    <feature>scr</feature>
    <!-- For its SSH library, which the NETCONF driver shares. -->
    <feature>ssh</feature>
    <bundle>mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle>mvn:org.apache.commons/commons-csv/${commons-csv.version}</bundle>
    <bundle>mvn:commons-io/commons-io/${commons-io.version}</bundle>
    <bundle>mvn:commons-codec/commons-codec/${commons-codec.version}</bundle>
    <bundle>mvn:org.apache.commons/commons-rng-client-api/${commons-rng.version}</bundle>
    <bundle>mvn:org.apache.commons/commons-rng-sampling/${commons-rng.version}</bundle>
    <bundle>mvn:org.jgrapht/jgrapht-core/${jgrapht.version}</bundle>
    <bundle>mvn:org.jheaps/jheaps/0.14</bundle>
    <bundle>mvn:org.apfloat/apfloat/1.14.0</bundle>
    <bundle>mvn:com.google.code.findbugs/jsr305/3.0.2</bundle>
    <bundle>mvn:io.prometheus/prometheus-metrics-config/${prometheus.version}</bundle>
    <bundle>mvn:io.prometheus/prometheus-metrics-model/${prometheus.version}</bundle>
    <bundle>mvn:io.prometheus/prometheus-metrics-tracer-common/${prometheus.version}</bundle>
    <bundle>mvn:io.prometheus/prometheus-metrics-core/${prometheus.version}</bundle>
    <bundle>mvn:io.prometheus/prometheus-metrics-exposition-textformats/${prometheus.version}</bundle>
    <bundle>mvn:org.xerial/sqlite-jdbc/${sqlite.version}</bundle>
    <bundle>mvn:org.postgresql/postgresql/${postgresql.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-api/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-topology/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-resource/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-pce/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-driver-emulated/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-driver-netconf/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-intent/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-sheets/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-formats/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-emulator/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-store/${project.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-controller/${project.version}</bundle>
  </feature>

  <feature name="mixgrid-shell" version="${project.version}" description="The shell commands">
    <config name="org.apache.karaf.command.acl.mixgrid">
      activity = viewer,admin
      alarms = viewer,admin
      audit = viewer,admin
      catalogue = viewer,admin
      devices = viewer,admin
      intents = viewer,admin
      links = viewer,admin
      network = viewer,admin
      paths = viewer,admin
      policies = viewer,admin
      roadm-xc = viewer,admin
      spectrum = viewer,admin
      transceivers = viewer,admin
      * = admin
    </config>
    <feature>mixgrid-core</feature>
    <feature>shell</feature>
    <bundle>mvn:org.mixgrid/mixgrid-shell/${project.version}</bundle>
  </feature>

  <feature name="mixgrid-access" version="${project.version}" install="manual" description="Slow password hashes, and a shell in which viewers can only read">
    <feature>mixgrid-core</feature>
    <feature>jaas</feature>
    <bundle start-level="25">mvn:org.ow2.asm/asm/${asm.version}</bundle>
    <!-- Before Karaf's realm, which would wait ten seconds for the passwords. -->
    <bundle start-level="25">mvn:org.mixgrid/mixgrid-access/${project.version}</bundle>
  </feature>

  <feature name="mixgrid-http" version="${project.version}" description="The web server and its logins">
    <config name="org.ops4j.pax.web">
      org.osgi.service.http.port = 8181
    </config>
    <feature>mixgrid-core</feature>
    <feature>jaas</feature>
    <!-- The very bundles of Karaf's own web features, so that both can be installed. -->
    <bundle start-level="30">mvn:jakarta.servlet/jakarta.servlet-api/4.0.4</bundle>
    <bundle start-level="30" start="false">mvn:org.ops4j.pax.web/pax-web-compatibility-servlet31/8.0.34</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-util/${jetty.version}</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-util-ajax/${jetty.version}</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-io/${jetty.version}</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-http/${jetty.version}</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-server/${jetty.version}</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-security/${jetty.version}</bundle>
    <bundle start-level="30">mvn:org.eclipse.jetty/jetty-servlet/${jetty.version}</bundle>
    <bundle start-level="60">mvn:org.mixgrid/mixgrid-http/${project.version}</bundle>
  </feature>

  <feature name="mixgrid-rest" version="${project.version}" description="The REST API">
    <feature>mixgrid-http</feature>
    <!-- Jersey finds HK2 through the resource locator, which must have started by then. -->
    <bundle start-level="40">mvn:org.glassfish.hk2/osgi-resource-locator/1.0.3</bundle>
    <bundle start-level="45">mvn:jakarta.validation/jakarta.validation-api/2.0.2</bundle>
    <bundle start-level="45">mvn:jakarta.ws.rs/jakarta.ws.rs-api/2.1.6</bundle>
    <bundle start-level="45">mvn:org.javassist/javassist/3.30.2-GA</bundle>
    <bundle start-level="45">mvn:org.glassfish.hk2.external/jakarta.inject/2.6.1</bundle>
    <bundle start-level="45">mvn:org.glassfish.hk2.external/aopalliance-repackaged/2.6.1</bundle>
    <bundle start-level="45">mvn:org.glassfish.hk2/hk2-api/2.6.1</bundle>
    <bundle start-level="45">mvn:org.glassfish.hk2/hk2-utils/2.6.1</bundle>
    <bundle start-level="45">mvn:org.glassfish.hk2/hk2-locator/2.6.1</bundle>
    <bundle start-level="45">mvn:org.glassfish.jersey.core/jersey-common/${jersey.version}</bundle>
    <bundle start-level="45">mvn:org.glassfish.jersey.core/jersey-client/${jersey.version}</bundle>
    <bundle start-level="45">mvn:org.glassfish.jersey.core/jersey-server/${jersey.version}</bundle>
    <bundle start-level="45">mvn:org.glassfish.jersey.inject/jersey-hk2/${jersey.version}</bundle>
    <bundle start-level="45">mvn:org.glassfish.jersey.containers/jersey-container-servlet-core/${jersey.version}</bundle>
    <bundle>mvn:commons-fileupload/commons-fileupload/${commons-fileupload.version}</bundle>
    <bundle>mvn:org.mixgrid/mixgrid-rest/${project.version}</bundle>
  </feature>

  <feature name="mixgrid-tapi" version="${project.version}" description="ONF TAPI over RESTCONF">
    <feature>mixgrid-http</feature>
    <!-- Before the REST API, so that a healthy controller has it. -->
    <bundle start-level="70">mvn:org.mixgrid/mixgrid-tapi/${project.version}</bundle>
  </feature>

  <feature name="mixgrid-web" version="${project.version}" description="The web console">
    <feature>mixgrid-rest</feature>
    <!-- Before the REST API, so that a healthy controller has its console. -->
    <bundle start-level="70">mvn:org.mixgrid/mixgrid-web/${project.version}</bundle>
  </feature>
</features>
