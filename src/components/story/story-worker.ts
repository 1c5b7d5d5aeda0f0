import { transferring } from "@kit/workers/messages.ts";
import { serve } from "@kit/workers/serve.ts";
import { paintScene, type Frame, type Quality, type Scene } from "@lib/story/picture/scene.ts";

const handlers = {
  scene({ scene, quality, spare }: { scene: Scene; quality: Quality; spare?: ArrayBuffer }): Frame {
    const frame = paintScene(scene, quality, spare);
    return transferring(frame, frame.pixels.buffer);
  },
};

export type StoryHandlers = typeof handlers;

serve(handlers);
