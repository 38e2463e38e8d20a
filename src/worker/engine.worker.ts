import { expose } from 'comlink';
import { loadReader } from '../../grammars/load';
import { Endpoint } from './endpoint';

expose(new Endpoint(loadReader));
