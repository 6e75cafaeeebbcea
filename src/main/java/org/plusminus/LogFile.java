package org.plusminus;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.status.NopStatusListener;
import ch.qos.logback.core.util.FileSize;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plusminus.setting.UserFolders;

/**
 * Sends the log to a rolling file in the user's log folder and never to the console, which belongs
 * to the commands. Logback finds it as a service; code starts faster than an XML configuration.
 */
public final class LogFile extends ContextAwareBase implements Configurator {
  private static final int OLD_FILES = 3;

  public LogFile() {}

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    loggers.getStatusManager().add(new NopStatusListener());
    OnFirstEvent appender = new OnFirstEvent();
    appender.setContext(loggers);
    appender.start();
    Logger root = loggers.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);
    loggers.getLogger("org.plusminus").setLevel(Level.INFO);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Opens the file only when there is something to log, so that a quiet command pays nothing. */
  private static final class OnFirstEvent extends AppenderBase<ILoggingEvent> {
    private @Nullable Appender<ILoggingEvent> file;

    @Override
    protected void append(ILoggingEvent event) {
      if (file == null) {
        file = open(UserFolders.logs());
      }
      file.doAppend(event);
    }

    private Appender<ILoggingEvent> open(Path folder) {
      PatternLayoutEncoder encoder = new PatternLayoutEncoder();
      encoder.setContext(context);
      encoder.setCharset(StandardCharsets.UTF_8);
      encoder.setPattern(
          "%date{yyyy-MM-dd HH:mm:ss.SSSXXX} %-5level [%thread] %logger: %message%n");
      encoder.start();

      RollingFileAppender<ILoggingEvent> rolling = new RollingFileAppender<>();
      rolling.setContext(context);
      rolling.setFile(folder.resolve("plusminus.log").toString());
      rolling.setEncoder(encoder);

      FixedWindowRollingPolicy names = new FixedWindowRollingPolicy();
      names.setContext(context);
      names.setParent(rolling);
      names.setFileNamePattern(folder.resolve("plusminus.%i.log").toString());
      names.setMaxIndex(OLD_FILES);
      names.start();

      SizeBasedTriggeringPolicy<ILoggingEvent> size = new SizeBasedTriggeringPolicy<>();
      size.setContext(context);
      size.setMaxFileSize(new FileSize(FileSize.MB_COEFFICIENT));
      size.start();

      rolling.setRollingPolicy(names);
      rolling.setTriggeringPolicy(size);
      rolling.start();
      return rolling;
    }
  }
}
