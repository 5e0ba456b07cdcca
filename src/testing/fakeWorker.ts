/** A worker that does nothing by itself: a test reads its mail and writes its replies. */
export class FakeWorker extends EventTarget {
  requests = [];
  isTerminated = false;
  #read = 0;

  postMessage(request) {
    this.requests.push(request);
  }

  terminate() {
    this.isTerminated = true;
  }

  get starts() {
    return this.requests.filter(({ type }) => type === 'start');
  }

  reply(data) {
    this.dispatchEvent(new MessageEvent('message', { data }));
  }

  /** Acknowledges requests in their order, as hostJobs does between two steps. */
  hear(count = Infinity) {
    for (const { type, id } of this.requests.slice(this.#read, this.#read + count)) {
      this.#read++;
      if (type !== 'hold') this.reply({ type: 'heard', id });
    }
  }

  report(update, isDone = false, { id } = this.starts.at(-1)) {
    this.reply({ type: 'update', id, update, isDone });
  }

  crash(message) {
    this.dispatchEvent(Object.assign(new Event('error'), { message }));
  }
}
