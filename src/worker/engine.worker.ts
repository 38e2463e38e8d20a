import { expose } from 'comlink';
import { loadReader } from '../../grammars/load';
import { Endpoint } from './endpoint';
import { holdLifeline } from './lifeline';

expose(new Endpoint(loadReader));
holdLifeline();
