// The Mersenne Twister MT19937 (Matsumoto and Nishimura, 1998). A seed gives the uniform numbers that it gives in PSPP.

const WORDS = 624;
const SHIFT = 397;
/** The seed that PSPP's stream has for SET SEED=0. */
const SEED_FOR_ZERO = 4357;

export class Random {
  /** The generator's words, then the position of the next one to use. Signed words are never boxed. */
  private readonly words = new Int32Array(WORDS + 1);

  constructor(seed: number) {
    const { words } = this;
    words[0] = seed >>> 0 || SEED_FOR_ZERO;
    for (let i = 1; i < WORDS; i++) words[i] = Math.imul(1812433253, words[i - 1] ^ (words[i - 1] >>> 30)) + i;
    words[WORDS] = WORDS;
  }

  /** A generator that carries on from where `state()` was taken. */
  static restore(state: Uint32Array): Random {
    const random = new Random(1);
    random.words.set(state);
    return random;
  }

  state(): Uint32Array {
    return new Uint32Array(this.words);
  }

  /** A number from 0 up to but not including 1. */
  uniform(): number {
    const { words } = this;
    if (words[WORDS] >= WORDS) this.twist();
    let word = words[words[WORDS]++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    word ^= word >>> 18;
    return (word >>> 0) / 2 ** 32;
  }

  /** A number strictly between 0 and 1, safe to take the logarithm of. */
  positiveUniform(): number {
    for (;;) {
      const value = this.uniform();
      if (value > 0) return value;
    }
  }

  /** A standard normal number, by Marsaglia's polar method. */
  normal(): number {
    for (;;) {
      const x = 2 * this.positiveUniform() - 1;
      const y = 2 * this.positiveUniform() - 1;
      const square = x * x + y * y;
      if (square > 0 && square <= 1) return y * Math.sqrt((-2 * Math.log(square)) / square);
    }
  }

  private twist(): void {
    const { words } = this;
    for (let i = 0; i < WORDS; i++) {
      const joined = (words[i] & 0x80000000) | (words[i + 1 < WORDS ? i + 1 : 0] & 0x7fffffff);
      words[i] =
        words[i + SHIFT < WORDS ? i + SHIFT : i + SHIFT - WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    words[WORDS] = 0;
  }
}
