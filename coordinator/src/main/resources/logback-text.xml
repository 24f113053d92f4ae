<included>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <!-- A name from a player must not forge a line, or reach a terminal as an escape sequence. -->
      <pattern>%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level %logger{0}: %replace(%msg){'[\x00-\x1F\x7F-\x9F]', '?'}%n</pattern>
    </encoder>
  </appender>
</included>
