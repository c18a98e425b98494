import type { Session } from "./sessions.js";

const PIECE_BITS = 8 * 65_536;

/**
 * A session as a stream. A plain `TransformStream` must queue all the output of a chunk at once,
 * and a sparse code can expand a chunk ten thousand times. So the writable side only hands chunks
 * on, and the readable side codes a piece each time that it is asked.
 */
export function sessionStream<In, Out extends { readonly length: number }>(
  session: Session<In, Out>,
): TransformStream<In, Out> {
  // A chunk is copied before its write resolves, so the writer may reuse its buffer.
  const stream = new TransformStream<In, In>({
    transform(chunk, controller) {
      for (const slice of session.slices(chunk)) controller.enqueue(slice);
    },
  });
  const arrivals = stream.readable.getReader();
  const readable = new ReadableStream<Out>(
    {
      async pull(controller) {
        try {
          let piece: Out;
          do {
            if (session.hungry) {
              const arrival = await arrivals.read();
              if (arrival.done) session.end();
              else session.push(arrival.value);
            }
            piece = session.pull(PIECE_BITS);
          } while (piece.length === 0 && !session.finished);
          if (piece.length > 0) controller.enqueue(piece);
          if (session.finished) controller.close();
        } catch (error) {
          await arrivals.cancel(error);
          throw error;
        }
      },
      cancel: (reason) => arrivals.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  Object.defineProperty(stream, "readable", { value: readable });
  return stream as unknown as TransformStream<In, Out>;
}
