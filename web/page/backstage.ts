/** A frame that takes no longer than two of the screen's is quick, and needs no rest. */
const quickFrame = 34;
const restPerFilling = 5;
const restPerPainting = 12;

/**
 * Draws out of sight, and shows a frame only when it is finished. Without a graphics card, showing it sooner
 * blocks the main thread until its last triangle is filled, and filling takes the processor from the run. So a
 * slow frame is also followed by a rest.
 */
export class Backstage {
  private readonly framebuffer: WebGLFramebuffer;
  private readonly pixels: WebGLRenderbuffer;
  private size = [0, 0];
  private fence: WebGLSync | null = null;
  private startedAt = 0;
  private painting = 0;
  private restUntil = 0;

  /** Whether the last frame was too slow for a glide to be seen. */
  slow = false;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.framebuffer = gl.createFramebuffer();
    this.pixels = gl.createRenderbuffer();
  }

  /** Shows the last frame if it is finished. Returns the milliseconds until the next may be drawn. */
  settle(now: number): number {
    const { gl } = this;
    if (this.fence) {
      if (gl.getSyncParameter(this.fence, gl.SYNC_STATUS) !== gl.SIGNALED) return 1;
      this.drop();
      const [width = 0, height = 0] = this.size;
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.framebuffer);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
      const excess = now - this.startedAt - quickFrame;
      this.slow = excess > quickFrame;
      const rest = Math.max(restPerFilling * excess, restPerPainting * this.painting - quickFrame);
      // A hidden tab's frame has waited, and not worked.
      this.restUntil = now + Math.min(rest, 1000);
    }
    return this.restUntil - now;
  }

  draw(now: number, paint: () => void): void {
    const { gl } = this;
    const size = [gl.drawingBufferWidth, gl.drawingBufferHeight] as const;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    if (`${size}` !== `${this.size}`) {
      this.size = [...size];
      gl.bindRenderbuffer(gl.RENDERBUFFER, this.pixels);
      gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, ...size);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, this.pixels);
    }
    paint();
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    this.startedAt = now;
    this.painting = performance.now() - now;
  }

  /** Forgets a frame that is still being drawn. */
  drop(): void {
    this.gl.deleteSync(this.fence);
    this.fence = null;
    this.restUntil = 0;
  }
}
