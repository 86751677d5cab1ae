/** One row of a table of requests. */
export interface Call<Params, Result = void> {
  readonly params: Params;
  readonly result: Result;
}

export type ParamsOf<Row> = Row extends Call<infer Params, unknown> ? Params : never;
export type ResultOf<Row> = Row extends Call<unknown, infer Result> ? Result : never;
