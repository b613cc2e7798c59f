/** The value of `rowsAt` that takes the largest list of records, whatever stands beside it. */
export const LARGEST_LIST = '*';
