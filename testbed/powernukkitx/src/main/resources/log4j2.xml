<?xml version="1.0" encoding="UTF-8"?>
<!-- Replaces PowerNukkitX's own, which reports to Sentry. Log4j's hook is off so that the last save is still logged. -->
<Configuration status="WARN" shutdownHook="disable">
  <Appenders>
    <Console name="Console">
      <PatternLayout pattern="%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level %replace{%msg}{\u00a7.}{}%n" charset="UTF-8"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="Console"/>
    </Root>
  </Loggers>
</Configuration>
