package escapade.viewer.compute;

import org.jspecify.annotations.Nullable;

/** Hands requests to the compute thread. A new one replaces one that was not yet taken. */
final class Requests {
  private @Nullable Request waiting;
  private boolean closed;

  synchronized void put(Request request) {
    waiting = request;
    notifyAll();
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Sleeps until there is a request; null once closed. */
  synchronized @Nullable Request take() throws InterruptedException {
    while (waiting == null && !closed) {
      wait();
    }
    Request request = closed ? null : waiting;
    waiting = null;
    return request;
  }

  /** Whether the request taken last is no longer wanted. */
  synchronized boolean superseded() {
    return waiting != null || closed;
  }

  /** Whether even a first frame of {@code taken} would now be of no use. */
  synchronized boolean hasLeft(Request taken) {
    return closed || (waiting != null && !taken.helps(waiting));
  }

  synchronized boolean isClosed() {
    return closed;
  }
}
