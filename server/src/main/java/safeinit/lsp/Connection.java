package safeinit.lsp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import safeinit.memory.OutOfMemory;

/**
 * JSON-RPC over two streams. It is put together by hand, because LSP4J's launcher leaves a message
 * that it cannot read unanswered, and tells only its own log of a notification that fails.
 */
final class Connection {
  /** It would write even harmless things to standard error, all of which editors show as errors. */
  private static final Logger LSP4J_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final MessageJsonHandler json =
      new MessageJsonHandler(ServiceEndpoints.getSupportedMethods(Client.class));
  private final Object writing = new Object();
  private final OutputStream out;
  private final MessageConsumer output;
  private final RemoteEndpoint endpoint;
  private final Client client;
  private final Log log;

  Connection(OutputStream out, Router router) {
    LSP4J_LOG.setLevel(Level.OFF);
    this.out = out;
    MessageConsumer framing = new StreamMessageConsumer(out, json);
    output =
        message -> {
          synchronized (writing) {
            framing.consume(message);
          }
        };
    endpoint =
        new RemoteEndpoint(output, router) {
          @Override
          protected void handleNotification(NotificationMessage message) {
            if (!handleCancellation(message)) {
              deliver(message, router);
            }
          }
        };
    endpoint.setJsonHandler(json);
    json.setMethodProvider(endpoint);
    client = ServiceEndpoints.toServiceObject(endpoint, Client.class);
    log = new Log(client);
  }

  Client client() {
    return client;
  }

  /** Encodes an error message now, so that showing it later takes no memory. */
  Runnable prepareError(String text) {
    NotificationMessage message = new NotificationMessage();
    message.setMethod("window/showMessage");
    message.setParams(new MessageParams(MessageType.Error, text));
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    new StreamMessageConsumer(frame, json).consume(message);
    return () -> {
      synchronized (writing) {
        try {
          frame.writeTo(out);
          out.flush();
        } catch (IOException closed) {
          // The editor has gone.
        }
      }
    };
  }

  /** Starts the message thread, which runs {@code onEnd} when there is no more to read. */
  void listen(InputStream in, Runnable onEnd) {
    Runnable reading =
        () -> {
          try (StreamMessageProducer reader = readerOf(in)) {
            reader.listen(endpoint);
          } catch (RuntimeException | Error failure) {
            OutOfMemory.exitIfCauseOf(failure);
            throw failure;
          } finally {
            onEnd.run();
          }
        };
    Thread thread = new Thread(reading, "messages");
    thread.setDaemon(true);
    thread.start();
  }

  private StreamMessageProducer readerOf(InputStream in) {
    return new StreamMessageProducer(in, json, this::refuse) {
      @Override
      protected void fireError(Throwable error) {
        OutOfMemory.rethrowIfCauseOf(error);
        ResponseMessage response = new ResponseMessage();
        String reason = "The message could not be read: " + error.getMessage();
        response.setError(new ResponseError(ResponseErrorCode.ParseError, reason, null));
        output.consume(response);
      }
    };
  }

  private void deliver(NotificationMessage message, Router router) {
    try {
      router.notify(message.getMethod(), message.getParams());
    } catch (ResponseErrorException refusal) {
      log.warning(refusal.getResponseError().getMessage());
    } catch (RuntimeException failure) {
      OutOfMemory.rethrowIfCauseOf(failure);
      log.failure("Handling " + message.getMethod() + " failed.", failure);
    }
  }

  private void refuse(Message message, List<MessageIssue> issues) {
    issues.forEach(issue -> log.warning(issue.getText()));
    endpoint.handle(message, issues);
  }
}
