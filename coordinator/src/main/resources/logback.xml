<configuration>
  <include resource="logback-${ATOLL_LOG_FORMAT:-text}.xml"/>
  <logger name="io.lettuce" level="ERROR"/>
  <logger name="io.netty" level="ERROR"/>
  <logger name="io.grpc" level="ERROR"/>
  <root level="${ATOLL_LOG_LEVEL:-INFO}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
