import { afterEach, expect, test } from 'vitest';
import { Interrupted, setProgressListener } from '../../../engine/data/progress';
import { cholesky } from '../../../engine/numerics/linear-algebra/cholesky';
import { Matrix } from '../../../engine/numerics/linear-algebra/matrix';
import { gramSchmidt } from '../../../engine/numerics/linear-algebra/orthonormal';
import { singularValues } from '../../../engine/numerics/linear-algebra/singular-values';
import { determinant } from '../../../engine/numerics/linear-algebra/solve';
import { symmetricEigen } from '../../../engine/numerics/linear-algebra/symmetric-eigen';

afterEach(() => setProgressListener(undefined));

test.each([cholesky, gramSchmidt, determinant, symmetricEigen, singularValues])(
  'a large decomposition can be stopped (%#)',
  (work) => {
    setProgressListener(() => {
      throw new Interrupted();
    });
    expect(() => work(Matrix.from(400, 400, (i, j) => 0.5 ** Math.abs(i - j)))).toThrow(Interrupted);
  },
);
