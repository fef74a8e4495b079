/** Keeps a job from its worker until the returned function is called, which waits for the answer. */
export async function holdBack(page, job) {
  await page.addInitScript((job) => {
    const { postMessage: send, terminate } = Worker.prototype;
    Worker.prototype.terminate = function () {
      terminate.call(this);
      this.isEnded = true;
    };
    Worker.prototype.postMessage = function (message) {
      if (message.job !== job) return send.call(this, message);
      window.release = () =>
        new Promise((resolve) => {
          this.addEventListener("message", ({ data }) => "output" in data && resolve());
          // A worker that has been ended never answers.
          if (this.isEnded) resolve();
          send.call(this, message);
        });
    };
  }, job);
  return () => page.evaluate(() => window.release());
}
