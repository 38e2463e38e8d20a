// One Python for all tests, because it takes seconds to start.
import { pythonInChild } from '../../cli/python';

export const python = pythonInChild();
