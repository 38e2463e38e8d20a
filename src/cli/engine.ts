import { expose, type Endpoint as Port } from 'comlink';
import { parentPort } from 'node:worker_threads';
import { loadReader } from '../../grammars/load';
import { Endpoint } from '../worker/endpoint';

expose(new Endpoint(loadReader), parentPort as unknown as Port);
