import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { study } from "../state/problem";
import type { Illustration, Sketch } from "../wasm/revpoint";
import { type Handlers, listenForDrags } from "./drags";
import { useExhibit } from "./exhibits";
import { useEasel } from "./useEasel";

interface Props {
  title: string;
  /** What a screen reader is told. */
  label: string;
  /** It may read signals. */
  illustration(): Illustration;
  /** Called once, with a way to get the latest drawing. */
  gestures?(sketch: () => Sketch | undefined, element: HTMLElement): Handlers;
  class?: string;
}

export function IllustrationFigure(props: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const gestures = useRef(props.gestures);
  const sketch = useSignal<Sketch | undefined>();
  useExhibit({
    title: props.title,
    picture: () => ({ illustration: props.illustration() }),
    element: () => frame.current,
  });
  const canvas = useEasel((easel, sheet) => {
    sketch.value = easel.illustrate(sheet, study.value, props.illustration());
  });
  useLayoutEffect(() => {
    const [listening, element] = [new AbortController(), frame.current];
    const handlers = element && gestures.current?.(() => sketch.peek(), element);
    if (element && handlers) listenForDrags(element, listening.signal, handlers);
    return () => listening.abort();
  }, [sketch]);
  return (
    <div
      ref={frame}
      class={`figure illustration ${props.class ?? ""}`}
      data-layout={JSON.stringify(sketch.value)}
    >
      <canvas ref={canvas} role="img" aria-label={props.label} />
    </div>
  );
}
