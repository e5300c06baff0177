package org.rivalry.experiment.task;

/** A task that has nothing to gather or check before it computes. */
public interface PlainTask<R> extends Task<Request, R> {
  @Override
  default Request settings(Request request) {
    return request;
  }
}
