<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.lettuce" level="ERROR"/>
  <logger name="io.netty" level="ERROR"/>
  <logger name="io.grpc" level="ERROR"/>
  <root level="${ATOLL_LOG_LEVEL:-INFO}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
