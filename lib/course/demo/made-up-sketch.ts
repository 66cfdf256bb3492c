import { crc32, deflateSync } from "node:zlib";

const WIDTH = 720;
const HEIGHT = 400;
const PAPER = 246;
const RULING = 222;
const INK = 50;

type Point = readonly [x: number, y: number];

/** Letters as pen strokes, in a box 2 wide and 4 high. */
const LETTERS: Readonly<Record<string, readonly string[]>> = {
  F: ["2,0 0,0 0,4", "0,2 1.5,2"],
  N: ["0,4 0,0 2,4 2,0"],
  R: ["0,4 0,0 1.5,0 2,1 1.5,2 0,2 2,4"],
  μ: ["0,5.5 0,1.5 0,3.5 1,4 2,3.5 2,1.5 2,4"],
};

function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** A sheet of ruled paper, as the rows of a grey PNG. Each row starts with a byte that is no pixel. */
class Sheet {
  private readonly rows = Buffer.alloc((WIDTH + 1) * HEIGHT);

  constructor(private readonly random: () => number) {
    for (let y = 0; y < HEIGHT; y++)
      this.rows.fill(y % 32 === 16 ? RULING : PAPER, y * (WIDTH + 1) + 1, (y + 1) * (WIDTH + 1));
  }

  stroke(...points: Point[]): void {
    const shaky = points.map(([x, y]): Point => [x + 3 * this.random(), y + 3 * this.random()]);
    for (const [index, [x, y]] of shaky.slice(1).entries()) {
      const [fromX, fromY] = shaky[index] as Point;
      const steps = Math.hypot(x - fromX, y - fromY);
      for (let step = 0; step < steps; step++) {
        const at =
          Math.round(fromY + ((y - fromY) * step) / steps) * (WIDTH + 1) +
          Math.round(fromX + ((x - fromX) * step) / steps);
        for (const row of [0, 1, 2]) this.rows.fill(INK, at + row * (WIDTH + 1), at + row * (WIDTH + 1) + 3);
      }
    }
  }

  force([x, y]: Point, [toX, toY]: Point, label: string, [left, top]: Point): void {
    const angle = Math.atan2(y - toY, x - toX);
    const barb = (turn: number): Point => [toX + 16 * Math.cos(angle + turn), toY + 16 * Math.sin(angle + turn)];
    this.stroke([x, y], [toX, toY]);
    this.stroke(barb(0.5), [toX, toY], barb(-0.5));
    for (const [index, letter] of [...label].entries()) {
      for (const line of LETTERS[letter] ?? []) {
        const points = line.split(" ").map((pair) => pair.split(",").map(Number) as [number, number]);
        this.stroke(...points.map(([across, down]): Point => [left + 26 * index + 8 * across, top + 8 * down]));
      }
    }
  }

  png(): Buffer {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
    header.writeUInt32BE(WIDTH);
    header.writeUInt32BE(HEIGHT, 4);
    const chunks = [
      pngChunk("IHDR", header),
      pngChunk("IDAT", deflateSync(this.rows)),
      pngChunk("IEND", Buffer.alloc(0)),
    ];
    return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...chunks]);
  }
}

/** A student's free-body diagram of a block brake's lever, which may forget the friction or the hinge's reactions. */
export function madeUpSketch(shows: { friction: boolean; reactions: boolean }, random: () => number): Buffer {
  const sheet = new Sheet(random);
  sheet.stroke([140, 170], [620, 170], [620, 190], [140, 190], [140, 170]);
  sheet.stroke([290, 190], [290, 240], [370, 240], [370, 190]);
  sheet.force([610, 70], [610, 164], "F", [628, 80]);
  sheet.force([330, 350], [330, 256], "N", [292, 310]);
  if (shows.friction) sheet.force([335, 248], [460, 248], "μN", [420, 268]);
  if (shows.reactions) {
    sheet.force([150, 70], [150, 164], "R", [168, 80]);
    sheet.force([134, 180], [50, 180], "R", [70, 200]);
  }
  return sheet.png();
}
