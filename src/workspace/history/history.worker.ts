import { expose } from 'comlink';
import { readCommits } from './repository';

expose(readCommits);
