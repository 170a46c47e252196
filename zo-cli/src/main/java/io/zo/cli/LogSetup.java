package io.zo.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;

/**
 * Sends the warnings of zo and of plugins to standard error. In code, because parsing XML would
 * slow start-up.
 */
public final class LogSetup extends ContextAwareBase implements Configurator {
  /** Spark and its libraries warn on every healthy run, and zo reports their failures itself. */
  private static final List<String> SPARK =
      List.of("org.apache.spark", "org.apache.hadoop", "org.sparkproject", "io.netty");

  private static final String STUDY = "io.zo.core.Study";

  private final Set<String> saidOfStudy = new HashSet<>();

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    String clearLine = Integer.getInteger("zo.columns", 0) > 0 ? ProgressLine.CLEAR : "";
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            String message = event.getFormattedMessage();
            // A study builds its problem more than once, and warns each time.
            if (!event.getLoggerName().equals(STUDY) || saidOfStudy.add(message)) {
              System.err.println(clearLine + "zo: " + message);
            }
          }
        };
    appender.setContext(context);
    appender.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    context
        .getLogger(Logger.ROOT_LOGGER_NAME)
        .setLevel(Level.toLevel(System.getProperty("zo.log"), Level.WARN));
    SPARK.forEach(name -> context.getLogger(name).setLevel(Level.OFF));
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
